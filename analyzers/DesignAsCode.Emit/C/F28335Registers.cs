namespace DesignAsCode.Emit.C;

/// <summary>
/// Prints the set-up of the F28335's peripherals. Facts are from TI's SPRUG04A (ePWM), SPRU812A (ADC) and SPRUFB0D.
/// </summary>
internal sealed class F28335Registers(F28335Setup setup)
{
    /// <summary>The registers of the first phase, whose counter zero starts the ADC.</summary>
    public string Trigger => Registers(Phases.First());

    private IEnumerable<PwmModule> Phases => setup.Modules.Where(m => m.Phase is not null).OrderBy(m => m.Phase);

    /// <summary>One statement for each phase, on a member of its registers.</summary>
    public string EachPhase(string indent, string statement) => Lines(Phases.Select(m => $"{indent}{Registers(m)}.{statement};"));

    public string Helpers()
    {
        var deadBand = setup.DeadBand is not { } clocks ? "" : "\n" + $"""
                pwm->DBCTL.bit.IN_MODE = DBA_ALL; /* B is the complement of A, and both wait before they rise */
                pwm->DBCTL.bit.POLSEL = DB_ACTV_HIC;
                pwm->DBCTL.bit.OUT_MODE = DB_FULL_ENABLE;
                pwm->DBRED = {clocks}u;
                pwm->DBFED = {clocks}u;
            """;
        return $$"""
            /* A one-shot trip holds until it is cleared, and each module has its own. */
            static void force_gates_low(void)
            {
                EALLOW;
            {{EachPhase("    ", "TZFRC.bit.OST = 1u")}}
                EDIS;
            }

            /* Counts up and down at the system clock. The sync pulse loads phase_count, unless this module makes the pulse. */
            static void set_up_counter(volatile struct EPWM_REGS *pwm, Uint16 sync_out, Uint16 phase_count, Uint16 direction)
            {
                pwm->TBPRD = PWM_PERIOD;
                pwm->TBCTR = 0u;
                pwm->TBPHS.half.TBPHS = phase_count;
                pwm->TBCTL.bit.HSPCLKDIV = TB_DIV1;
                pwm->TBCTL.bit.CLKDIV = TB_DIV1;
                pwm->TBCTL.bit.SYNCOSEL = sync_out & 3u;
                pwm->TBCTL.bit.PHSEN = sync_out == TB_SYNC_IN;
                pwm->TBCTL.bit.PHSDIR = direction & 1u;
                pwm->TBCTL.bit.FREE_SOFT = 2u; /* a breakpoint must not freeze a gate high */
                pwm->TBCTL.bit.CTRMODE = TB_COUNT_UPDOWN;
            }

            /* A pulse in the middle of the period, of no width yet, whose width is taken at counter zero. Needs EALLOW. */
            static void set_up_gate(volatile struct EPWM_REGS *pwm)
            {
                pwm->TZCTL.bit.TZA = TZ_FORCE_LO;
                pwm->TZCTL.bit.TZB = TZ_FORCE_LO;
                pwm->TZFRC.bit.OST = 1u;
                pwm->CMPCTL.bit.SHDWAMODE = CC_SHADOW;
                pwm->CMPCTL.bit.LOADAMODE = CC_CTR_ZERO;
                pwm->CMPA.half.CMPA = PWM_PERIOD;
                pwm->AQCTLA.bit.CAU = AQ_SET;
                pwm->AQCTLA.bit.CAD = AQ_CLEAR;{{deadBand}}
            }
            """;
    }

    public string Initialisation()
    {
        var pins = Phases.SelectMany(m => Enumerable.Range(2 * m.Number - 2, setup.DeadBand is null ? 1 : 2)).ToList();
        return $"""
                enabled = 0u;

                EALLOW;
                SysCtrlRegs.HISPCP.all = {setup.PeripheralPrescale}u;
            {Lines(setup.Modules.Select(m => $"    SysCtrlRegs.PCLKCR1.bit.EPWM{m.Number}ENCLK = 1u;"))}
                SysCtrlRegs.PCLKCR0.bit.TBCLKSYNC = 0u;
            {Lines(setup.Modules.Select(SetUpCounter))}
            {Lines(Phases.Select(m => $"    set_up_gate(&{Registers(m)});"))}

                /* Only now that they are forced low do the outputs get their pins. A pull-up could switch a gate on. */
            {Lines(pins.Select(SetUpPin))}
                PieVectTable.ADCINT = &on_sample;
                EDIS;

                InitAdc();
                AdcRegs.ADCTRL3.bit.ADCCLKPS = 1u; /* after InitAdc, which overwrites this register */
                AdcRegs.ADCTRL1.bit.CPS = 0u;
                AdcRegs.ADCTRL1.bit.ACQ_PS = 1u;
                AdcRegs.ADCMAXCONV.bit.MAX_CONV1 = 0u;
                AdcRegs.ADCCHSELSEQ1.bit.CONV00 = {setup.AdcChannel}u;
                AdcRegs.ADCTRL2.bit.RST_SEQ1 = 1u;
                AdcRegs.ADCTRL2.bit.EPWM_SOCA_SEQ1 = 1u;
                AdcRegs.ADCTRL2.bit.INT_ENA_SEQ1 = 1u;

                /* Sample in the middle of the first phase's off time, away from its edges. */
                {Trigger}.ETSEL.bit.SOCASEL = ET_CTR_ZERO;
                {Trigger}.ETPS.bit.SOCAPRD = {setup.PeriodsPerSample}u;
                {Trigger}.ETSEL.bit.SOCAEN = 1u;
                PieCtrlRegs.PIEIER1.bit.INTx6 = 1u;
                IER |= M_INT1;

                EALLOW;
                SysCtrlRegs.PCLKCR0.bit.TBCLKSYNC = 1u;
                EDIS;
            """;
    }

    private static string SetUpPin(int pin) =>
        $"    GpioCtrlRegs.GPAPUD.bit.GPIO{pin} = 1u;\n    GpioCtrlRegs.GPAMUX1.bit.GPIO{pin} = 1u;";

    private string SetUpCounter(PwmModule m)
    {
        var sync = m.Sync is { } load
            ? $"TB_SYNC_IN, {load.Count}u, {(load.CountsUp ? "TB_UP" : "TB_DOWN")}"
            : "TB_CTR_ZERO, 0u, TB_DOWN";
        var role = m.Phase is { } phase
            ? $"phase {phase + 1}, at {360 * phase / Phases.Count()} degrees"
            : "for the sync pulse alone";
        return $"    set_up_counter(&{Registers(m)}, {sync}); /* {role} */";
    }

    private static string Registers(PwmModule module) => $"EPwm{module.Number}Regs";

    private static string Lines(IEnumerable<string> lines) => string.Join("\n", lines);
}

/*
 * A clock-by-clock model of the F28335's ePWM, ADC and PIE, from TI's SPRUG04A and SPRU812A. It knows nothing of a design:
 * all that it does follows from the registers. The handler runs in no time, a set number of clocks after the conversion.
 */
#include <string.h>
#include "DSP28x_Project.h"

struct module
{
    unsigned compare, action, steady_for, tripped, sync_in, trip_actions;
};

static struct registers r;
static struct protected_registers seen;
static struct module modules[6];
static int allowed, sequencer_ready, adc_flag, pie_blocked;
static long long now, triggered_at, sample_at, interrupt_at;
static const char *fault;

int chip_handler_clocks;
double chip_pin_volts[16];

static void fail_if(int wrong, const char *what)
{
    if (wrong && !fault) fault = what;
}

static unsigned pin_function(int pin) { return r.guarded.gpio.GPAMUX1.all >> 2 * pin & 3; }

/* Acts on the write-one bits, and checks what must hold between any two writes. */
volatile struct registers *chip_observe(void)
{
    fail_if(!allowed && memcmp(&seen, &r.guarded, sizeof seen), "a protected register was written without EALLOW");
    for (int k = 0; k < 6; k++)
    {
        struct EPWM_REGS *pwm = &r.pwm[k];
        unsigned trip_actions = pwm->TZCTL.bit.TZA | pwm->TZCTL.bit.TZB << 2;
        fail_if(!allowed && (pwm->TZFRC.bit.OST || pwm->TZCLR.bit.OST || trip_actions != modules[k].trip_actions),
                "a trip zone was written without EALLOW");
        fail_if(pwm->TBPRD && !(r.guarded.system.PCLKCR1.all >> k & 1), "a module was written with its clock off");
        modules[k].tripped = (modules[k].tripped || pwm->TZFRC.bit.OST) && !pwm->TZCLR.bit.OST;
        modules[k].trip_actions = trip_actions;
        fail_if((r.guarded.gpio.GPAMUX1.all ^ seen.gpio.GPAMUX1.all) >> 4 * k & 15
                && !(modules[k].tripped && trip_actions == (TZ_FORCE_LO | TZ_FORCE_LO << 2)), "a pin was connected before it was forced low");
        pwm->ETFLG.bit.SOCA &= !pwm->ETCLR.bit.SOCA;
        pwm->TZFRC.bit.OST = pwm->TZCLR.bit.OST = pwm->ETCLR.bit.SOCA = 0;
    }
    sequencer_ready |= r.adc.ADCTRL2.bit.RST_SEQ1;
    adc_flag &= !r.adc.ADCST.bit.INT_SEQ1_CLR;
    pie_blocked &= !(r.pie.PIEACK.all & PIEACK_GROUP1);
    r.adc.ADCTRL2.bit.RST_SEQ1 = r.adc.ADCST.bit.INT_SEQ1_CLR = r.pie.PIEACK.all = 0;
    memcpy(&seen, &r.guarded, sizeof seen);
    return &r;
}

void chip_allow(int value)
{
    chip_observe();
    allowed = value;
}

/* As TI's: it ends with EDIS, and overwrites ADCTRL3. */
void InitAdc(void)
{
    chip_allow(0);
    r.adc.ADCTRL3.bit.ADCCLKPS = 0;
    r.adc.ADCTRL3.bit.ADCPWDN = 1;
}

/* The state after reset and InitSysCtrl, but with the modules' clocks off and the pull-ups on, as other code may leave them. */
void chip_reset(void)
{
    for (int k = 0; k < 6; k++)
    {
        r.pwm[k].TBCTL.bit.CTRMODE = TB_FREEZE;
        r.pwm[k].TBCTL.bit.HSPCLKDIV = TB_DIV2;
        r.pwm[k].TBSTS.bit.CTRDIR = 1;
    }
    r.guarded.system.HISPCP.all = 1;
    r.guarded.system.PCLKCR0.bit.TBCLKSYNC = 1;
    memcpy(&seen, &r.guarded, sizeof seen);
    sequencer_ready = 1;
    sample_at = interrupt_at = -1;
}

static void start_conversion(void)
{
    unsigned high_speed = r.guarded.system.HISPCP.all, prescale = r.adc.ADCTRL3.bit.ADCCLKPS;
    int clock = (high_speed ? 2 * high_speed : 1) * (prescale ? 2 * prescale : 1) * (r.adc.ADCTRL1.bit.CPS + 1);
    fail_if(clock < 6 || clock > 150, "the ADC's clock is outside 1 to 25 MHz");
    fail_if(!r.adc.ADCTRL3.bit.ADCPWDN, "the ADC is not powered");
    if (!r.adc.ADCTRL2.bit.EPWM_SOCA_SEQ1 || !sequencer_ready) return;
    sequencer_ready = 0;
    triggered_at = now;
    sample_at = now + clock * 5 / 2 + clock * (r.adc.ADCTRL1.bit.ACQ_PS + 1);
    interrupt_at = sample_at + clock * (4 + r.adc.ADCMAXCONV.bit.MAX_CONV1 * (r.adc.ADCTRL1.bit.ACQ_PS + 2)) + chip_handler_clocks;
}

/* One clock of one module. Returns whether its counter is at zero. */
static int count(struct EPWM_REGS *pwm, struct module *m)
{
    fail_if(pwm->TBCTL.bit.CTRMODE != TB_COUNT_UPDOWN || pwm->TBCTL.bit.HSPCLKDIV || pwm->TBCTL.bit.CLKDIV,
            "only up-down counting at the system clock is modelled");
    pwm->TBCTR += pwm->TBSTS.bit.CTRDIR ? 1 : -1;
    if (m->sync_in & 2 && pwm->TBCTL.bit.PHSEN)
    {
        pwm->TBCTR = pwm->TBPHS.half.TBPHS;
        pwm->TBSTS.bit.CTRDIR = pwm->TBCTL.bit.PHSDIR;
    }
    int zero = pwm->TBCTR == 0, top = pwm->TBCTR == pwm->TBPRD;
    if (zero || top) pwm->TBSTS.bit.CTRDIR = zero;
    if (pwm->CMPCTL.bit.SHDWAMODE == CC_IMMEDIATE || (pwm->CMPCTL.bit.LOADAMODE == CC_CTR_ZERO ? zero : top)) m->compare = pwm->CMPA.half.CMPA;
    fail_if(zero && pin_function(2 * (int)(m - modules)) && m->compare == 0, "a compare value of 0 was loaded at counter zero");

    unsigned action = pwm->TBCTR != m->compare ? AQ_NO_ACTION : pwm->TBSTS.bit.CTRDIR ? pwm->AQCTLA.bit.CAU : pwm->AQCTLA.bit.CAD;
    unsigned level = action == AQ_NO_ACTION ? m->action : action == AQ_SET;
    m->steady_for = level == m->action ? m->steady_for + 1 : 0;
    m->action = level;

    if (pwm->ETSEL.bit.SOCAEN && (pwm->ETSEL.bit.SOCASEL == ET_CTR_ZERO ? zero : pwm->ETSEL.bit.SOCASEL == ET_CTR_PRD && top)
        && pwm->ETPS.bit.SOCAPRD && ++pwm->ETPS.bit.SOCACNT == pwm->ETPS.bit.SOCAPRD)
    {
        pwm->ETPS.bit.SOCACNT = 0;
        pwm->ETFLG.bit.SOCA = 1;
        start_conversion();
    }
    return zero;
}

/* Bit n is the level of GPIOn. A pin that nothing drives follows its pull-up only once the PWM has been given it. */
int chip_gates(void)
{
    int gates = 0;
    for (int k = 0; k < 6; k++)
    {
        const struct EPWM_REGS *pwm = &r.pwm[k];
        const struct module *m = &modules[k];
        if (!(r.guarded.gpio.GPAMUX1.all >> 4 * k & 15)) continue;
        int paired = pwm->DBCTL.bit.OUT_MODE == DB_FULL_ENABLE && pwm->DBCTL.bit.POLSEL == DB_ACTV_HIC && pwm->DBCTL.bit.IN_MODE == DBA_ALL;
        for (int b = 0; b < 2; b++)
        {
            unsigned on_trip = b ? pwm->TZCTL.bit.TZB : pwm->TZCTL.bit.TZA;
            int level = b ? paired && !m->action && m->steady_for >= pwm->DBFED : m->action && (!paired || m->steady_for >= pwm->DBRED);
            if (m->tripped && on_trip != TZ_NO_CHANGE)
                level = on_trip == TZ_HIZ ? !(r.guarded.gpio.GPAPUD.all >> (2 * k + b) & 1) : on_trip == TZ_FORCE_HI;
            gates |= (level && pin_function(2 * k + b) == 1) << (2 * k + b);
        }
    }
    return gates;
}

static void tick(void)
{
    static const int source[6] = { -1, 0, 1, 0, 3, 4 };
    int sync_out[6];
    now++;
    for (int k = 0; k < 6; k++)
    {
        struct EPWM_REGS *pwm = &r.pwm[k];
        sync_out[k] = 0;
        if (!(r.guarded.system.PCLKCR1.all >> k & 1)) continue;
        int runs = r.guarded.system.PCLKCR0.bit.TBCLKSYNC && pwm->TBCTL.bit.CTRMODE != TB_FREEZE;
        int zero = runs && count(pwm, &modules[k]), in = source[k] >= 0 && sync_out[source[k]];
        sync_out[k] = pwm->TBCTL.bit.SYNCOSEL == TB_SYNC_IN ? in : pwm->TBCTL.bit.SYNCOSEL == TB_CTR_ZERO && zero;
        modules[k].sync_in = modules[k].sync_in << 1 | (unsigned)in; /* it takes effect two clocks on */
    }
    if (now == sample_at)
    {
        double code = chip_pin_volts[r.adc.ADCCHSELSEQ1.bit.CONV00] * 4096 / 3 + 0.5;
        r.mirror.ADCRESULT0 = (Uint16)(code < 0 ? 0 : code > 4095 ? 4095 : code);
    }
    if (now == interrupt_at && r.adc.ADCTRL2.bit.INT_ENA_SEQ1 && r.pie.PIEIER1.bit.INTx6 && r.ier & M_INT1 && !adc_flag && !pie_blocked)
    {
        adc_flag = pie_blocked = 1;
        r.guarded.vectors.ADCINT();
        chip_observe();
        fail_if(allowed, "the handler left EALLOW on");
    }
}

/* Runs until a gate changes, the ADC is about to sample, or the time is reached. Returns the time. */
long long chip_run(long long until)
{
    chip_observe();
    int gates = chip_gates();
    do tick(); while (now < until && chip_gates() == gates && now + 1 != sample_at);
    return now;
}

long long chip_last_trigger(void) { return triggered_at; }

const char *chip_fault(void) { return fault; }

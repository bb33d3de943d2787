/*
 * Our own stand-in for TI's DSP2833x headers: the registers that the board code uses, under TI's names and with TI's field
 * widths. Naming a peripheral first calls chip_observe, so that the model sees the writes in the order they were made.
 */
#ifndef DSP28X_PROJECT_H
#define DSP28X_PROJECT_H

#include <stdint.h>

typedef uint16_t Uint16;
typedef uint32_t Uint32;

#define CPU_FRQ_150MHZ 1
#define __interrupt
#define BITS(fields) struct { struct { fields } bit; }

enum { TB_COUNT_UP, TB_COUNT_DOWN, TB_COUNT_UPDOWN, TB_FREEZE };
enum { TB_SYNC_IN, TB_CTR_ZERO, TB_CTR_CMPB, TB_SYNC_DISABLE };
enum { TB_DIV1, TB_DIV2 };
enum { TB_DOWN, TB_UP };
enum { CC_SHADOW, CC_IMMEDIATE };
enum { CC_CTR_ZERO, CC_CTR_PRD };
enum { AQ_NO_ACTION, AQ_CLEAR, AQ_SET };
enum { DBA_ALL = 0, DB_ACTV_HIC = 2, DB_FULL_ENABLE = 3 };
enum { TZ_HIZ, TZ_FORCE_HI, TZ_FORCE_LO, TZ_NO_CHANGE };
enum { ET_CTR_ZERO = 1, ET_CTR_PRD = 2 };
#define M_INT1 1u
#define PIEACK_GROUP1 1u

struct EPWM_REGS
{
    BITS(unsigned CTRMODE:2; unsigned PHSEN:1; unsigned SYNCOSEL:2; unsigned HSPCLKDIV:3; unsigned CLKDIV:3;
         unsigned PHSDIR:1; unsigned FREE_SOFT:2;) TBCTL;
    BITS(unsigned CTRDIR:1;) TBSTS;
    struct { struct { Uint16 TBPHS; } half; } TBPHS;
    Uint16 TBCTR, TBPRD;
    BITS(unsigned LOADAMODE:2; unsigned SHDWAMODE:1;) CMPCTL;
    struct { struct { Uint16 CMPA; } half; } CMPA;
    BITS(unsigned CAU:2; unsigned CAD:2;) AQCTLA;
    BITS(unsigned OUT_MODE:2; unsigned POLSEL:2; unsigned IN_MODE:2;) DBCTL;
    Uint16 DBRED, DBFED;
    BITS(unsigned TZA:2; unsigned TZB:2;) TZCTL;
    BITS(unsigned OST:1;) TZCLR, TZFRC;
    BITS(unsigned SOCASEL:3; unsigned SOCAEN:1;) ETSEL;
    BITS(unsigned SOCAPRD:2; unsigned SOCACNT:2;) ETPS;
    BITS(unsigned SOCA:1;) ETFLG, ETCLR;
};

#define EACH_PIN(width) \
    unsigned GPIO0:width; unsigned GPIO1:width; unsigned GPIO2:width; unsigned GPIO3:width; unsigned GPIO4:width; \
    unsigned GPIO5:width; unsigned GPIO6:width; unsigned GPIO7:width; unsigned GPIO8:width; unsigned GPIO9:width; \
    unsigned GPIO10:width; unsigned GPIO11:width;

/* What can be written only between EALLOW and EDIS, beside the trip zones. */
struct protected_registers
{
    struct
    {
        struct { Uint16 all; } HISPCP;
        BITS(unsigned TBCLKSYNC:1;) PCLKCR0;
        union
        {
            unsigned all;
            struct
            {
                unsigned EPWM1ENCLK:1, EPWM2ENCLK:1, EPWM3ENCLK:1, EPWM4ENCLK:1, EPWM5ENCLK:1, EPWM6ENCLK:1;
            } bit;
        } PCLKCR1;
    } system;
    struct
    {
        union { unsigned all; struct { EACH_PIN(2) } bit; } GPAMUX1;
        union { unsigned all; struct { EACH_PIN(1) } bit; } GPAPUD;
    } gpio;
    struct { void (*ADCINT)(void); } vectors;
};

struct registers
{
    struct EPWM_REGS pwm[6];
    struct protected_registers guarded;
    struct
    {
        BITS(unsigned CPS:1; unsigned ACQ_PS:4;) ADCTRL1;
        BITS(unsigned EPWM_SOCA_SEQ1:1; unsigned INT_ENA_SEQ1:1; unsigned RST_SEQ1:1;) ADCTRL2;
        BITS(unsigned ADCCLKPS:4; unsigned ADCPWDN:1;) ADCTRL3;
        BITS(unsigned INT_SEQ1_CLR:1;) ADCST;
        BITS(unsigned MAX_CONV1:4;) ADCMAXCONV;
        BITS(unsigned CONV00:4;) ADCCHSELSEQ1;
    } adc;
    struct { Uint16 ADCRESULT0; } mirror;
    struct
    {
        BITS(unsigned INTx6:1;) PIEIER1;
        struct { Uint16 all; } PIEACK;
    } pie;
    unsigned ier;
};

volatile struct registers *chip_observe(void);
void chip_allow(int allowed);
void InitAdc(void);

#define EALLOW chip_allow(1)
#define EDIS chip_allow(0)
#define EPwm1Regs (chip_observe()->pwm[0])
#define EPwm2Regs (chip_observe()->pwm[1])
#define EPwm3Regs (chip_observe()->pwm[2])
#define EPwm4Regs (chip_observe()->pwm[3])
#define EPwm5Regs (chip_observe()->pwm[4])
#define EPwm6Regs (chip_observe()->pwm[5])
#define SysCtrlRegs (chip_observe()->guarded.system)
#define GpioCtrlRegs (chip_observe()->guarded.gpio)
#define PieVectTable (chip_observe()->guarded.vectors)
#define AdcRegs (chip_observe()->adc)
#define AdcMirror (chip_observe()->mirror)
#define PieCtrlRegs (chip_observe()->pie)
#define IER (chip_observe()->ier)

#endif

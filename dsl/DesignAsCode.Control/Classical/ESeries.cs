namespace DesignAsCode.Control.Classical;

/// <summary>The preferred numbers of IEC 60063. Each value is the number of steps in a decade.</summary>
public enum ESeries
{
    E6 = 6,
    E12 = 12,
    E24 = 24,
    E48 = 48,
    E96 = 96,
    E192 = 192,
}

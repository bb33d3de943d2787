namespace DesignAsCode.Emit.C;

/// <summary>The family of C files of one controller: their names, and the frame that each is printed in.</summary>
/// <param name="Stem">Starts every file name and every external identifier.</param>
public sealed record CModule(string Stem, string DesignPath)
{
    /// <summary>Starts every macro.</summary>
    public string Macro => Stem.ToUpperInvariant();

    /// <summary>A block comment. Its lines may hold any text.</summary>
    public static string Comment(IEnumerable<string> lines) =>
        string.Join("\n", lines.Select(line => (" * " + CText.Escape(line)).TrimEnd()).Prepend("/*").Append(" */"));

    public string Source(string body) => $"{GeneratedHeader.LineFor(DesignPath)}\n{body}\n".Replace("\r\n", "\n");

    /// <param name="suffix">What follows the stem in the file's name.</param>
    public string Header(string suffix, IEnumerable<string> comment, string body)
    {
        // The product's name keeps the guard apart from that of a header of the user's with the same file name.
        var guard = $"DESIGNASCODE_{Macro}{suffix.ToUpperInvariant()}_H";
        return Source($"{Comment(comment)}\n#ifndef {guard}\n#define {guard}\n\n{body}\n\n#endif");
    }

    internal static string WithCLinkage(string declarations) => $$"""
        #ifdef __cplusplus
        extern "C" {
        #endif

        {{declarations}}

        #ifdef __cplusplus
        }
        #endif
        """;

    /// <summary>TI's linker files for the F2833x copy one section or the other to RAM, by the compiler's version.</summary>
    internal static string InRam(params string[] functions)
    {
        return $"""
            #if defined(__TMS320C2000__) && __TI_COMPILER_VERSION__ >= 15009000
            {Pragmas(".TI.ramfunc")}
            #elif defined(__TMS320C2000__)
            {Pragmas("ramfuncs")}
            #endif
            """;

        string Pragmas(string section) => string.Join("\n", functions.Select(f => $"#pragma CODE_SECTION({f}, \"{section}\")"));
    }
}

namespace DesignAsCode.Build.Protocol;

internal enum Level : byte
{
    Info,
    Warning,
    Error,
}

internal sealed record Finding(
    string Id, Level Level, string File, int Line, int Column, int EndLine, int EndColumn, string Text);

/// <summary>A file that the compiler read, or looked for.</summary>
/// <param name="Stamp">The upper-case SHA-256 of the compiled bytes, <see cref="Missing"/> or <see cref="Unreadable"/>.</param>
internal sealed record Input(string Path, string Stamp)
{
    public const string Missing = "missing";
    public const string Unreadable = "";
}

/// <param name="Name">A file name with no folder.</param>
internal sealed record Product(string Name, byte[] Bytes);

/// <summary>
/// All that came of compiling one design. It is the only result that the compiler writes in a build, so a verdict can
/// never be paired with the code of another run, and a compiler that outlives its build can publish nothing.
/// </summary>
/// <param name="Products">The report and, if the design passed, its C.</param>
/// <param name="Model">For the source generator; null unless the design passed.</param>
/// <param name="Lock">What the lock file must be changed to, if anything.</param>
internal sealed record CompileRecord(
    string Fingerprint,
    IReadOnlyList<Input> Inputs,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Product> Products,
    byte[]? Model,
    byte[]? Lock)
{
    public static CompileRecord? Parse(byte[] bytes)
    {
        using var reader = Envelope.Open(bytes);
        return reader is null ? null : new(
            reader.ReadString(),
            reader.ReadList(() => new Input(reader.ReadString(), reader.ReadString())),
            reader.ReadList(() => new Finding(
                reader.ReadString(), (Level)reader.ReadByte(), reader.ReadString(),
                reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadString())),
            reader.ReadList(() => new Product(reader.ReadString(), reader.ReadBlob()!)),
            reader.ReadBlob(),
            reader.ReadBlob());
    }

    public byte[] ToBytes() => Envelope.Seal(writer =>
    {
        writer.Write(Fingerprint);
        writer.WriteList(Inputs, input =>
        {
            writer.Write(input.Path);
            writer.Write(input.Stamp);
        });
        writer.WriteList(Findings, finding =>
        {
            writer.Write(finding.Id);
            writer.Write((byte)finding.Level);
            writer.Write(finding.File);
            writer.Write(finding.Line);
            writer.Write(finding.Column);
            writer.Write(finding.EndLine);
            writer.Write(finding.EndColumn);
            writer.Write(finding.Text);
        });
        writer.WriteList(Products, product =>
        {
            writer.Write(product.Name);
            writer.WriteBlob(product.Bytes);
        });
        writer.WriteBlob(Model);
        writer.WriteBlob(Lock);
    });
}

namespace DesignAsCode.Build.Protocol;

/// <summary>One design to compile.</summary>
/// <param name="RecordPath">Where the compiler leaves its <see cref="CompileRecord"/>.</param>
/// <param name="Fingerprint">All that the result depends on besides the files that are read. The record repeats it.</param>
internal sealed record DesignRequest(string Path, string Namespace, string ClassName, string RecordPath, string Fingerprint);

/// <summary>What the task asks of one run of the compiler.</summary>
/// <param name="ParentProcess">The compiler stops when this process has gone.</param>
internal sealed record CompileRequest(bool Locked, bool ShapeOnly, int ParentProcess, IReadOnlyList<DesignRequest> Designs)
{
    public static CompileRequest? Parse(byte[] bytes)
    {
        using var reader = Envelope.Open(bytes);
        return reader is null ? null : new(
            reader.ReadBoolean(),
            reader.ReadBoolean(),
            reader.ReadInt32(),
            reader.ReadList(() => new DesignRequest(
                reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString())));
    }

    public byte[] ToBytes() => Envelope.Seal(writer =>
    {
        writer.Write(Locked);
        writer.Write(ShapeOnly);
        writer.Write(ParentProcess);
        writer.WriteList(Designs, design =>
        {
            writer.Write(design.Path);
            writer.Write(design.Namespace);
            writer.Write(design.ClassName);
            writer.Write(design.RecordPath);
            writer.Write(design.Fingerprint);
        });
    });
}

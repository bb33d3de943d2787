using System.Security.Cryptography;

namespace DesignAsCode.Build.Protocol;

/// <summary>
/// The framing of what the task and the compiler pass to each other: a version, the payload, then a SHA-256 of both.
/// </summary>
internal static class Envelope
{
    private const int Version = 1;
    private const int HashLength = 32;

    public static byte[] Seal(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Version);
        write(writer);
        writer.Write(Hash(stream.GetBuffer(), (int)stream.Length));
        return stream.ToArray();
    }

    /// <summary>Returns null for bytes that are damaged or of another version.</summary>
    public static BinaryReader? Open(byte[] bytes)
    {
        var length = bytes.Length - HashLength;
        if (length < sizeof(int)
            || Convert.ToBase64String(Hash(bytes, length)) != Convert.ToBase64String(bytes, length, HashLength))
        {
            return null;
        }

        var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
        return reader.ReadInt32() == Version ? reader : null;
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (var k = 0; k < items.Length; k++)
        {
            items[k] = read();
        }

        return items;
    }

    public static void WriteBlob(this BinaryWriter writer, byte[]? bytes)
    {
        writer.Write(bytes?.Length ?? -1);
        writer.Write(bytes ?? []);
    }

    public static byte[]? ReadBlob(this BinaryReader reader) =>
        reader.ReadInt32() is >= 0 and var length ? reader.ReadBytes(length) : null;

    private static byte[] Hash(byte[] bytes, int length)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(bytes, 0, length);
        return hash.GetHashAndReset();
    }
}

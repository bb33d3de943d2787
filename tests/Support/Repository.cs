using System.Reflection;

namespace DesignAsCode.Testing;

/// <summary>Finds files of the checkout from a test.</summary>
internal static class Repository
{
    public static string Root { get; } = typeof(Repository).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "RepositoryRoot").Value!;

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Design(string name) => PathOf($"tests/designs/{name}");
}

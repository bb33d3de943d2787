using System.Reflection;

namespace DesignAsCode.Build.Tests;

/// <summary>What the build of these tests left in the checkout.</summary>
internal static class Checkout
{
    public static string Configuration { get; } = Metadata("Configuration");

    public static string Version { get; } = Metadata("Version");

    public static string Artifacts { get; } = Metadata("Artifacts");

    public static string RestoredPackages { get; } = Metadata("RestoredPackages");

    public static string Compiler =>
        Path.Combine(Artifacts, "bin", "DesignAsCode.Cli", Configuration.ToLowerInvariant(), "ctl.dll");

    private static string Metadata(string key) =>
        typeof(Checkout).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == key).Value!;
}

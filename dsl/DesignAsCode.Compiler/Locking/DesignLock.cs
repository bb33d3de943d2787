using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Locking;

/// <summary>Which of a design's controllers its lock file still answers for.</summary>
internal sealed class DesignLock
{
    private readonly Dictionary<string, string> _hashes = [];
    private readonly Dictionary<string, Compensator> _coefficients = [];

    public DesignLock(
        Declared.Design design, IReadOnlyList<ControllerSetup> setups, IFileReader files, LockMode mode,
        List<Diagnostic> diagnostics)
    {
        var lockable = setups.Where(setup => setup.Source.Method is not Declared.ControllerMethod.Given).ToList();
        if (lockable.Count == 0)
        {
            return;
        }

        var path = LockFile.PathOf(design.File);
        List<Diagnostic> faults = [];
        var entries = RefusedException.Catch(faults, () => LockReader.Read(path, files)) ?? [];
        diagnostics.AddRange(faults.Where(fault => mode != LockMode.Update || fault.Kind == LockDiagnostics.Newer));

        var hasher = new DesignHash(design, files);
        foreach (var setup in lockable)
        {
            var hash = _hashes[setup.Name] = hasher.Of(setup.Source);
            var named = entries.Find(entry => entry.Controller == setup.Name);

            // A renamed controller keeps its coefficients.
            var entry = named?.DesignHash == hash ? named : entries.Find(entry => entry.DesignHash == hash);
            if (mode != LockMode.Update && entry is not null && (entry.Compensator.Observer is null) == (setup.Observer is null))
            {
                _coefficients[setup.Name] = entry.Compensator;
            }

            if (mode == LockMode.Locked && faults.Count == 0 && (entry != named || !_coefficients.ContainsKey(setup.Name)))
            {
                diagnostics.Add(LockDiagnostics.Stale(setup.Source, path, named is not null));
            }
        }

        if (mode == LockMode.Locked)
        {
            diagnostics.AddRange(entries.Where(entry => !_hashes.ContainsKey(entry.Controller)).Select(LockDiagnostics.Orphan));
        }
    }

    public Compensator? CoefficientsOf(ControllerSetup setup) => _coefficients.GetValueOrDefault(setup.Name);

    /// <summary>The lock file for controllers that passed; null if none needs locking.</summary>
    public string? TextFor(IEnumerable<ControllerResult> controllers) => _hashes.Count == 0
        ? null
        : LockFile.Write(
            controllers.Where(result => _hashes.ContainsKey(result.Name)).Select(result => (result, _hashes[result.Name])));
}

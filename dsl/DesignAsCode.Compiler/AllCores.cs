using System.Runtime.ExceptionServices;

namespace DesignAsCode.Compiler;

internal static class AllCores
{
    /// <summary>Works out results in parallel and keeps their order, so that none depends on the number of threads.</summary>
    public static T[] Map<T>(int count, Func<int, T> work)
        where T : class?
    {
        if (count == 1)
        {
            return [work(0)];
        }

        var results = new T[count];
        try
        {
            Parallel.For(0, count, index => results[index] = work(index));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return results;
    }
}

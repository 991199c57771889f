using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>GL 1.5, 4.1.7 and 6.1.12: objects that count the samples that pass the tests. Contexts do not share them.</summary>
/// <remarks>
/// Asking whether a result is available waits for it. So the answer is always yes, and what a program draws next does not depend on timing.
/// </remarks>
public sealed unsafe class OcclusionQueries(StateChanges changes, ErrorState errors) : IDisposable
{
    private const int CounterBits = 32;

    private readonly NameRanges names = new();
    private readonly Dictionary<uint, Query> queries = [];
    private uint activeName;

    /// <summary>Rises whenever all drawing is known to be done.</summary>
    private long finishes;

    /// <summary>Where the rasterizer counts, or null.</summary>
    internal long* ActiveCounter { get; private set; }

    [GlCommand("glGenQueries{,ARB}")]
    public void Generate(int count, uint* generated) => names.Generate(count, generated, errors);

    /// <summary>Deleting the active query ends it, as later versions say and as drivers do.</summary>
    [GlCommand("glDeleteQueries{,ARB}")]
    public void Delete(int count, uint* deleted)
    {
        if (count < 0) { errors.InvalidValue("the count is negative", count); return; }

        foreach (var name in new ReadOnlySpan<uint>(deleted, count))
        {
            if (name != 0 && name == activeName) End(GlEnum.SamplesPassed);
            names.Remove(name, name + 1L);
            if (!queries.TryGetValue(name, out var query)) continue;

            WaitFor(query);
            NativeMemory.Free(query.Counter);
            queries.Remove(name);
        }
    }

    [GlCommand("glIsQuery{,ARB}")]
    public bool IsQuery(uint name) => queries.ContainsKey(name);

    [GlCommand("glBeginQuery{,ARB}", Listable = true)]
    public void Begin(GlEnum target, uint name)
    {
        if (!CheckTarget(target)) return;
        if (name == 0) { errors.InvalidOperation("a query cannot be named 0"); return; }
        if (activeName != 0) { errors.InvalidOperation("a query is active already", activeName); return; }

        if (!queries.TryGetValue(name, out var query))
        {
            query = new Query();
            names.Add(name, name + 1L);
            queries.EnsureCapacity(queries.Count + 1);
            query.Counter = (long*)NativeMemory.AllocZeroed(sizeof(long));
            queries.Add(name, query);
        }

        WaitFor(query);
        changes.Before(StateGroup.Fragment);
        *query.Counter = 0;
        ActiveCounter = query.Counter;
        activeName = name;
    }

    [GlCommand("glEndQuery{,ARB}", Listable = true)]
    public void End(GlEnum target)
    {
        if (!CheckTarget(target)) return;
        if (activeName == 0) { errors.InvalidOperation("no query is active"); return; }

        changes.Before(StateGroup.Fragment);
        queries[activeName].AwaitedFinish = finishes + 1;
        ActiveCounter = null;
        activeName = 0;
    }

    [GlCommand("glGetQueryiv{,ARB}")]
    public void GetTarget(GlEnum target, GlEnum name, int* value)
    {
        if (!CheckTarget(target)) return;

        if (name == GlEnum.CurrentQuery) *value = (int)activeName;
        else if (name == GlEnum.QueryCounterBits) *value = CounterBits;
        else errors.InvalidEnum("the target has no such parameter", name);
    }

    [GlCommand("glGetQueryObjectiv{,ARB}")]
    public void GetSigned(uint query, GlEnum name, int* value)
    {
        if (Read(query, name) is { } result) *value = int.CreateSaturating(result);
    }

    [GlCommand("glGetQueryObjectuiv{,ARB}")]
    public void GetUnsigned(uint query, GlEnum name, uint* value)
    {
        if (Read(query, name) is { } result) *value = uint.CreateSaturating(result);
    }

    /// <summary>The context's drawing is finished by now.</summary>
    public void Dispose()
    {
        foreach (var query in queries.Values) NativeMemory.Free(query.Counter);
        queries.Clear();
    }

    internal void OnDrawingFinished() => finishes++;

    private long? Read(uint name, GlEnum parameter)
    {
        if (parameter is not (GlEnum.QueryResult or GlEnum.QueryResultAvailable))
        {
            errors.InvalidEnum("a query has no such parameter", parameter);
            return null;
        }

        if (name == activeName || !queries.TryGetValue(name, out var query))
        {
            errors.InvalidOperation("the query is active, or was never begun", name);
            return null;
        }

        WaitFor(query);
        return parameter == GlEnum.QueryResult ? *query.Counter : 1;
    }

    private void WaitFor(Query query)
    {
        if (finishes >= query.AwaitedFinish) return;

        changes.FinishDrawing();
        OnDrawingFinished();
    }

    private bool CheckTarget(GlEnum target)
    {
        if (target == GlEnum.SamplesPassed && Profiles.Offers(target)) return true;

        errors.InvalidEnum("the target is unknown", target);
        return false;
    }

    private sealed class Query
    {
        /// <summary>Native, since an x86 heap does not align it for atomic addition.</summary>
        public long* Counter { get; set; }

        /// <summary>The count of finishes from which on the counter is final.</summary>
        public long AwaitedFinish { get; set; }
    }
}

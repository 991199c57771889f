namespace OpenGL32.Benchmarks;

/// <summary>A measurement could not be taken. The message is all that the user needs.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);

using CsCheck;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class ResidencyPolicyTests
{
    private const int Budget = 1 << 20;
    private const int MostSteps = 120;

    /// <summary>The last is larger than the budget.</summary>
    private static readonly int[] Sizes = [4, 128, 200, 256, 256, 256, 360, 512];

    private static readonly Gen<Step> Steps =
        Gen.Select(Gen.Enum<Operation>(), Gen.UInt[1, 9], Gen.Int[0, 255], (operation, name, value) => new Step(operation, name, value));

    private enum Operation
    {
        Upload,
        UploadAgain,
        Draw,
        DrawAgain,
        Change,
        Prioritize,
        Read,
        Delete,
        Flush,
    }

    [Test]
    public void Residency_and_pixels_follow_the_model([Values(1, 4)] int threads)
    {
        var library = GlLibrary.Default.With("texture_budget_mb=1", $"threads={threads}");
        // A fixed seed only starts CsCheck's first sample, so each sample gets one of its own.
        for (var sample = 1u; sample <= 40; sample++)
            Steps.Array[MostSteps / 2, MostSteps].Sample(steps => Run(library, steps),
                seed: new PCG(1, sample * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1, print: steps => string.Join('\n', steps));
    }

    private static void Run(GlLibrary library, Step[] steps)
    {
        using var canvas = new Canvas(MostSteps, 1, library: library);
        var model = new ResidencyModel(Budget);
        var expected = new Picture(MostSteps, 1);
        foreach (var (index, step) in steps.Index())
        {
            glViewport(index, 0, 1, 1);
            expected.Pixels[index] = Perform(model, step);
            Assert.That(model.Textures.Keys.Where(IsResident),
                Is.EqualTo(model.Textures.Keys.Where(name => model.Textures[name].IsResident)), $"after step {index}");
        }

        AssertSamePicture(ReadPicture(), expected);
        AssertNoError();
    }

    /// <summary>Returns the pixel that the step draws.</summary>
    private static Rgba Perform(ResidencyModel model, Step step)
    {
        var texture = model.Textures.GetValueOrDefault(step.Name) ?? (model.Textures[step.Name] = new());
        var color = new Rgba((byte)step.Value, (byte)step.Name, 1);
        glBindTexture(GL_TEXTURE_2D, step.Name);
        switch (step.Operation)
        {
            case Operation.Prioritize:
                texture.Priority = step.Value % 3 / 2f;
                glPrioritizeTextures(1, [step.Name], [texture.Priority]);
                break;
            case Operation.Delete:
                glDeleteTextures(1, [step.Name]);
                model.Textures.Remove(step.Name);
                break;
            case Operation.Flush:
                glFlush();
                break;
            case Operation.Draw or Operation.DrawAgain when texture.Size > 0:
                DrawQuad(0, 0, 0, 0);
                model.Draw(texture);
                return texture.Corner;
            case Operation.Change when texture.Size > 0:
                UploadPart(Solid(texture.Corner = color), 0, 0);
                model.Change(texture);
                break;
            case Operation.Read when texture.Size > 0:
                Assert.That(Download()[0, 0], Is.EqualTo(texture.Corner));
                break;
            default:
                var size = step.Operation == Operation.UploadAgain && texture.Size > 0 ? texture.Size : Sizes[step.Value % Sizes.Length];
                Create(step.Name, Solid(texture.Corner = color, size));
                model.Upload(texture, size);
                break;
        }

        return Rgba.Transparent;
    }

    private sealed record Step(Operation Operation, uint Name, int Value);
}

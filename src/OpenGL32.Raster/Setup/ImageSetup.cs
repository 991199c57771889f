using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>Copies an image into jobs, in strips. Nothing varies across it but its own pixels, so its records need no preparing.</summary>
internal static unsafe class ImageSetup
{
    /// <summary>The most pixel data in one record, unless two rows are more.</summary>
    private const int StripBytes = JobRecorder.InputBytes - 4096;

    public static void Record(JobRecorder recorder, PixelRect area, byte* data, nint rowBytes, in ImageValues values)
    {
        var state = recorder.State;
        var visible = area.Intersect(state->Bounds);
        if (visible.IsEmpty) return;

        var pixelBytes = state->Image == ImageKind.Coverage ? 1 : sizeof(int);
        var left = visible.Left & -GroupLanes.Width;
        var pitch = (visible.Right - left + GroupLanes.Width - 1) & -GroupLanes.Width;
        var stripRows = Math.Max(StripBytes / (pitch * pixelBytes) & -GroupLanes.Height, GroupLanes.Height);
        data += (visible.Left - (nint)area.Left) * pixelBytes;
        for (var bottom = visible.Bottom & -GroupLanes.Height; bottom < visible.Top; bottom += stripRows)
        {
            var strip = visible.Intersect(visible with { Bottom = bottom, Top = bottom + stripRows });
            var imageBytes = ((strip.Top - bottom + GroupLanes.Height - 1) & -GroupLanes.Height) * pitch * pixelBytes;
            recorder.MakeRoom(Job.RoundUp(imageBytes) + state->Layout.RecordBytes);
            var image = (byte*)recorder.Allocate(imageBytes);
            for (var row = strip.Bottom; row < strip.Top; row++)
            {
                var destination = image + ((row - bottom) * pitch + strip.Left - left) * pixelBytes;
                NativeMemory.Copy(data + (row - (nint)area.Bottom) * rowBytes, destination, (nuint)(strip.Width * pixelBytes));
            }

            var statePlace = recorder.QueueState();
            var primitive = (Primitive*)recorder.BeginRecord(state->Layout.RecordBytes);
            Fill(primitive, strip, state->Layout, in values);
            primitive->State = statePlace;
            primitive->OriginX = left << Vertex.SubpixelBits;
            primitive->OriginY = bottom << Vertex.SubpixelBits;
            primitive->Image = image;
            primitive->ImagePitch = pitch;
            recorder.EndRecord(primitive);
        }
    }

    private static void Fill(Primitive* primitive, PixelRect box, VertexLayout layout, in ImageValues values)
    {
        *primitive = new Primitive { Depth = values.Z, InverseW = 1 };
        *(RecordHead*)primitive = new RecordHead(RecordKind.Rectangle, box);
        primitive->Traits = PrimitiveTraits.NotWhite;

        var color = Vector128.CreateScalar(Unsafe.BitCast<VertexColor, double>(values.Color)).AsInt16().AsVector();
        Sse2.StoreScalar((double*)&primitive->ColorBase, RecordRows.ColorBase(color).AsVector128().AsDouble());
        for (var unit = 0; unit < layout.UnitCount; unit++)
        {
            var plane = Primitive.Attributes(primitive) + unit;
            *plane = default;
            *(Vector4*)plane->Base = values.Coordinates[unit];
        }

        if (layout.HasFog) *Primitive.PlaneAt<ScalarPlane>(primitive, layout.FogOffset) = new ScalarPlane { Base = values.Fog };
        if (layout.HasIndex) *Primitive.PlaneAt<ScalarPlane>(primitive, layout.IndexOffset) = new ScalarPlane { Base = values.Index };
    }
}

namespace OpenGL32.NativeTests.Framebuffers;

/// <summary>Makes and draws on framebuffer objects. Vertices are in normalized device coordinates.</summary>
public abstract unsafe class FramebufferTest() : GlTest(16, 16)
{
    protected static int Status => glCheckFramebufferStatus(GL_FRAMEBUFFER);

    protected static uint BindNewFramebuffer(int target = GL_FRAMEBUFFER)
    {
        var name = Query<uint>(1, names => glGenFramebuffers(1, names))[0];
        glBindFramebuffer(target, name);
        return name;
    }

    protected static uint NewRenderbuffer(int format, int width, int height, int samples = 0)
    {
        var name = Query<uint>(1, names => glGenRenderbuffers(1, names))[0];
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        return name;
    }

    protected static uint AttachRenderbuffer(int point, int format, int width, int height, int samples = 0)
    {
        var name = NewRenderbuffer(format, width, height, samples);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
        return name;
    }

    /// <summary>A new texture stays bound, and samples the nearest texel.</summary>
    protected static uint NewTexture(int target = GL_TEXTURE_2D)
    {
        var name = Query<uint>(1, names => glGenTextures(1, names))[0];
        glBindTexture(target, name);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        return name;
    }

    protected static uint AttachTexture(int width, int height, int point = GL_COLOR_ATTACHMENT0, int format = GL_RGBA8)
    {
        var name = NewTexture();
        var (layout, type) = format switch
        {
            GL_DEPTH_COMPONENT24 => (GL_DEPTH_COMPONENT, GL_FLOAT),
            GL_DEPTH24_STENCIL8 => (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8),
            _ => (GL_RGBA, GL_UNSIGNED_BYTE),
        };
        glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, layout, type, null);
        glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, name, 0);
        return name;
    }

    /// <summary>Binds a new object of colour, depth and stencil, and sets the viewport to it.</summary>
    protected static uint BindNewTarget(int width, int height, int samples = 0, int format = GL_RGBA8)
    {
        var name = BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, format, width, height, samples);
        AttachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, width, height, samples);
        glViewport(0, 0, width, height);
        return name;
    }

    protected static void Clear(Rgba color)
    {
        glClearColor(color.R / 255f, color.G / 255f, color.B / 255f, color.A / 255f);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    }

    protected static void Fill(Rgba color, float left = -1, float bottom = -1, float right = 1, float top = 1)
    {
        glColor4ub(color.R, color.G, color.B, color.A);
        glRectf(left, bottom, right, top);
    }

    protected static void CoverWithTexture()
    {
        glEnable(GL_TEXTURE_2D);
        glColor3f(1, 1, 1);
        glBegin(GL_QUADS);
        foreach (var (s, t) in new[] { (0, 0), (1, 0), (1, 1), (0, 1) })
        {
            glTexCoord2f(s, t);
            glVertex2f(2 * s - 1, 2 * t - 1);
        }

        glEnd();
        glDisable(GL_TEXTURE_2D);
    }

    protected static Rgba[] Texels(int count, int target = GL_TEXTURE_2D, int level = 0) =>
        Query<Rgba>(count, texels => glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels.AsSpan()));

    protected static int AttachmentParameter(int point, int name) =>
        Query<int>(1, values => glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, values))[0];
}

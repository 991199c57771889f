<!-- What programs use and Khronos's gl.xml lacks, in its form. -->
<registry>
  <enums>
    <enum name="GL_SELECTED_TEXTURE_SGIS" value="0x835C" />
    <enum name="GL_MAX_TEXTURES_SGIS" value="0x835D" />
    <enum name="GL_TEXTURE0_SGIS" value="0x835E" />
    <enum name="GL_TEXTURE1_SGIS" value="0x835F" />
    <enum name="GL_TEXTURE2_SGIS" value="0x8360" />
    <enum name="GL_TEXTURE3_SGIS" value="0x8361" />
  </enums>
  <commands>
    <command>
      <proto>void <name>glSelectTextureSGIS</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
    </command>
    <command>
      <proto>void <name>glMTexCoord2fSGIS</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param><ptype>GLfloat</ptype> <name>s</name></param>
      <param><ptype>GLfloat</ptype> <name>t</name></param>
    </command>
    <command>
      <proto>void <name>glMTexCoord2fvSGIS</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param>const <ptype>GLfloat</ptype> *<name>v</name></param>
    </command>
  </commands>
  <extensions>
    <extension name="GL_SGIS_multitexture">
      <require>
        <enum name="GL_SELECTED_TEXTURE_SGIS" />
        <enum name="GL_MAX_TEXTURES_SGIS" />
        <enum name="GL_TEXTURE0_SGIS" />
        <enum name="GL_TEXTURE1_SGIS" />
        <enum name="GL_TEXTURE2_SGIS" />
        <enum name="GL_TEXTURE3_SGIS" />
        <command name="glSelectTextureSGIS" />
        <command name="glMTexCoord2fSGIS" />
        <command name="glMTexCoord2fvSGIS" />
      </require>
    </extension>
  </extensions>
</registry>

# Linux programs link against GL functions that they call only after a look at the version or the extension string, and the
# loader refuses a program if one is missing. These symbols are for the loader alone: GetProcAddress does not give them out.
# They are weak, so the engine's own function of the same name wins. LaterFunctions.targets lists the names.

# A core name for the function of an extension that we have.
.macro forward name, suffix
    .text
    .weak \name
    .type \name, @function
\name:
    jmp \name\suffix@PLT
.endm

# A function that logs its name and returns zero.
.macro absent name
.ifndef \name
    .section .rodata
1:  .asciz "\name"
    .text
    .weak \name
    .type \name, @function
\name:
    lea 1b(%rip), %rdi
    jmp opengl32_report_absent@PLT
.endif
.endm

.include "later-names.s"

.section .note.GNU-stack, "", @progbits

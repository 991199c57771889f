// Kernels keep wide values and scratch rows on the stack; zeroing those on entry would cost more than small draws do.
[module: SkipLocalsInit]

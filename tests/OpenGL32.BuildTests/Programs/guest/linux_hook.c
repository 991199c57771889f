/* A library whose constructor and destructor call back into the program that loads it. */
void on_library_event(int is_loading);

__attribute__((constructor)) static void load(void)
{
    on_library_event(1);
}

__attribute__((destructor)) static void unload(void)
{
    on_library_event(0);
}

/* A plug-in for QEMU 7 and 8, which prints how many instructions the emulated process ran. It is exact while one thread runs at a time. */
#include <inttypes.h>
#include <stdio.h>

/* Debian ships no header for this interface. */
typedef uint64_t PluginId;
typedef struct Block Block;
enum { READS_NO_REGISTERS };
size_t qemu_plugin_tb_n_insns(const Block *block);
void qemu_plugin_register_vcpu_tb_exec_cb(Block *block, void (*callback)(unsigned, void *), int flags, void *data);
void qemu_plugin_register_vcpu_tb_trans_cb(PluginId id, void (*callback)(PluginId, Block *));
void qemu_plugin_register_atexit_cb(PluginId id, void (*callback)(PluginId, void *), void *data);

int qemu_plugin_version = 1;

static uint64_t total;

static void on_run([[maybe_unused]] unsigned processor, void *instructions)
{
    total += (uintptr_t)instructions;
}

static void on_translation([[maybe_unused]] PluginId id, Block *block)
{
    qemu_plugin_register_vcpu_tb_exec_cb(block, on_run, READS_NO_REGISTERS, (void *)qemu_plugin_tb_n_insns(block));
}

static void on_end([[maybe_unused]] PluginId id, [[maybe_unused]] void *data)
{
    fprintf(stderr, "instructions\t%" PRIu64 "\n", total);
}

int qemu_plugin_install(PluginId id, [[maybe_unused]] const void *system, [[maybe_unused]] int count, [[maybe_unused]] char **arguments)
{
    qemu_plugin_register_vcpu_tb_trans_cb(id, on_translation);
    qemu_plugin_register_atexit_cb(id, on_end, NULL);
    return 0;
}

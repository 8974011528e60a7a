// The only C++: a Verilated design behind sim/dut.h. It is compiled once for each design, with
// DUT_CLASS and DUT_FACTORY naming it, after the generated code and with that design's ports.inc.
#include <verilated.h>
#include <verilated_syms.h>
#include <verilated_vcd_c.h>

#include <memory>
#include <vector>

#include "sim/dut.h"

namespace
{

struct Shim : dut {
    VerilatedContext context;
    std::unique_ptr<DUT_CLASS> top;
    std::unique_ptr<VerilatedVcdC> vcd;
    std::vector<dut_port> port_list;

    void list_ports()
    {
#define DUT_PORT(is_input, name, high, low)                                                        \
    port_list.push_back({#name, &top->name, (high) - (low) + 1, is_input});
#include "ports.inc"
        port_list.push_back({});
        ports = port_list.data();
    }
};

Shim &shim(dut *design)
{
    return *static_cast<Shim *>(design);
}

void *cell_variable(dut *design, const char *name)
{
    for (const auto &scope : *shim(design).context.scopeNameMap())
        if (const VerilatedVar *variable = scope.second->varFind(name))
            return variable->datap();
    return nullptr;
}

bool trace(dut *design, const char *path)
{
    Shim &self = shim(design);
    self.vcd = std::make_unique<VerilatedVcdC>();
    self.top->trace(self.vcd.get(), 99);
    self.vcd->open(path);
    return self.vcd->isOpen();
}

void destroy(dut *design)
{
    shim(design).vcd.reset();
    delete &shim(design);
}

} // namespace

extern "C" dut *DUT_FACTORY(int seed)
{
    auto *self = new Shim;
    self->context.randReset(2);
    self->context.randSeed(seed);
    self->context.traceEverOn(true);
    self->top = std::make_unique<DUT_CLASS>(&self->context, "");
    self->list_ports();
    self->evaluate = [](dut *design) { shim(design).top->eval(); };
    self->cell_variable = cell_variable;
    self->trace = trace;
    self->dump = [](dut *design, uint64_t picoseconds) { shim(design).vcd->dump(picoseconds); };
    self->destroy = destroy;
    return self;
}

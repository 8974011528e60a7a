// The only C++: a Verilated design behind sim/dut.h. It is compiled once for each design, with
// DUT_CLASS and DUT_FACTORY naming it, after the generated code and with that design's ports.inc.
#include <verilated.h>
#include <verilated_syms.h>
#include <verilated_vcd_c.h>

#include <cstring>
#include <memory>
#include <type_traits>
#include <vector>

#include "sim/dut.h"

namespace
{

#ifdef DUT_HAS_LAZY_MODEL
#include "sim/lazy_model.h"

#include "lazy_model.inc" // made by tools/lazy_model
#endif

struct Shim : dut {
    VerilatedContext context;
    std::unique_ptr<DUT_CLASS> top;
    std::unique_ptr<VerilatedVcdC> vcd;
    std::vector<dut_port> port_list;
#ifdef DUT_HAS_LAZY_MODEL
    LazyModel lazy;
#endif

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

#ifdef DUT_HAS_LAZY_MODEL
void evaluate_lazily(dut *design)
{
    shim(design).lazy.clock();
    shim(design).lazy.drive_pins();
}

void evaluate_both(dut *design)
{
    Shim &self = shim(design);
    self.top->eval();
    self.lazy.clock();
    if (!self.difference)
        self.difference = self.lazy.first_difference();
    self.lazy.drive_pins();
}

void hasten(dut *design, bool cross_check)
{
    Shim &self = shim(design);
    self.lazy.root = self.top->rootp;
    self.lazy.start();
    self.evaluate = cross_check ? evaluate_both : evaluate_lazily;
}
#endif

void destroy(dut *design)
{
    shim(design).vcd.reset();
    delete &shim(design);
}

} // namespace

extern "C" dut *DUT_FACTORY(int seed)
{
    auto *self = new Shim();
    self->context.randReset(seed ? 2 : 0);
    self->context.randSeed(seed);
    self->context.traceEverOn(true);
    self->top = std::make_unique<DUT_CLASS>(&self->context, "");
    self->list_ports();
    self->evaluate = [](dut *design) { shim(design).top->eval(); };
#ifdef DUT_HAS_LAZY_MODEL
    self->hasten = hasten;
#endif
    self->cell_variable = cell_variable;
    self->trace = trace;
    self->dump = [](dut *design, uint64_t picoseconds) { shim(design).vcd->dump(picoseconds); };
    self->destroy = destroy;
    return self;
}

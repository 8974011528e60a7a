// What the C++ that tools/lazy_model writes is built on. It is a part of the shim.
#pragma once

template <typename Value> VL_ATTR_ALWINLINE bool differ(const Value &one, const Value &other)
{
    if constexpr (std::is_integral_v<Value>)
        return one != other;
    else
        return std::memcmp(&one, &other, sizeof one) != 0;
}

template <size_t words>
VL_ATTR_ALWINLINE bool differ(const VlWide<words> &one, const VlWide<words> &other)
{
    EData changes = 0;
#pragma GCC unroll 8
    for (size_t n = 0; n < words; n++)
        changes |= one[n] ^ other[n];
    return changes != 0;
}

// For a large struct, libc's copy is faster than the compiler's.
template <typename Registers> VL_ATTR_ALWINLINE void take(Registers &now, const Registers &next)
{
    if (sizeof now <= 128)
        now = next;
    else
        std::memcpy(&now, &next, sizeof now);
}

// An input of the logic that may sleep: whether its last clock looked at it, and what it saw.
template <typename Value> struct Watch {
    bool looked;
    Value was;

    template <bool watching> VL_ATTR_ALWINLINE Value &look(Value &now)
    {
        if constexpr (watching)
            *this = {true, now};
        return now;
    }

    VL_ATTR_ALWINLINE bool has_changed(const Value &now) const
    {
        return looked && differ(was, now);
    }
};

// Verilator's own take twice the instructions. Like those, these leave the unused top bits dirty.
#define VL_EXTENDS_II(to, from, value)                                                             \
    IData(int32_t(IData(value) << (32 - (from))) >> (32 - (from)))
#define VL_MULS_III(bits, one, other) (IData(one) * IData(other))

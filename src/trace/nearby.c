#include "trace/nearby.h"

static Slice slice_at(const Walk *walk, uint64_t point)
{
    const Letter letter = walk_find(walk, point);
    return (Slice){letter, walk_share(walk, letter)};
}

Nearby nearby_slices(const Walk *walk, uint64_t point)
{
    Nearby nearby = {0};
    Slice slice = slice_at(walk, point);
    for (; nearby.chosen < NEARBY_LETTERS / 2 && slice.share.below > 0; nearby.chosen++)
        slice = slice_at(walk, slice.share.below - 1);
    for (point = slice.share.below; nearby.count < NEARBY_LETTERS && point < walk_total(walk);
         point += slice.share.own)
        nearby.slices[nearby.count++] = slice = slice_at(walk, point);
    return nearby;
}

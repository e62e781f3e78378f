#include "story/trace/nearby.h"

static LetterBox box_at(const Walk *walk, uint64_t point)
{
    const Letter letter = walk_find(walk, point);
    return (LetterBox){letter, walk_share(walk, letter)};
}

Nearby nearby_boxes(const Walk *walk, uint64_t point)
{
    Nearby nearby = {0};
    LetterBox box = box_at(walk, point);
    for (; nearby.chosen < NEARBY_LETTERS / 2 && box.share.below > 0; nearby.chosen++)
        box = box_at(walk, box.share.below - 1);
    uint64_t start = box.share.below;
    while (nearby.count < NEARBY_LETTERS && start < walk_total(walk)) {
        box = box_at(walk, start);
        nearby.boxes[nearby.count++] = box;
        start += box.share.own;
    }
    return nearby;
}

/* Answers the model's questions from the cache tags. */
#include "cpu/timing/model.h"

static unsigned oddity_bits(NoteOddity oddity) {
    return (oddity.uncached ? LOOKUP_UNCACHED : 0) | (oddity.refused ? LOOKUP_REFUSED : 0) |
           (oddity.latency ? LOOKUP_OWN_LATENCY : 0);
}

static unsigned look_up_tag(TimingState *state, Question question, Place place) {
    uint32_t address = place_address(state, place);
    unsigned odd = address & NOTE_ODD ? oddity_bits(state->oddities[place / 4]) : 0;
    if (odd & LOOKUP_UNCACHED) {
        return odd | LOOKUP_MISS;
    }
    int way = cache_find(&state->dcache, address);
    if (way != CACHE_ABSENT) {
        if (question != ASK_LOAD) {
            cache_write_to(&state->dcache, address, way, question == ASK_STORE);
        }
        return LOOKUP_HIT;
    }
    bool last_word = place & ON_STACK && address % CACHE_LINE_BYTES == CACHE_LINE_BYTES - 4;
    return odd | LOOKUP_MISS | (cache_victim_is_dirty(&state->dcache, address) ? LOOKUP_DIRTY_VICTIM : 0) |
           (last_word ? LOOKUP_LAST_WORD : 0);
}

unsigned tags_answer(TimingState *state, Question question, uint32_t about) {
    switch (question) {
    case ASK_LOAD:
    case ASK_STORE:
    case ASK_STORE_UNRANKED:
        return look_up_tag(state, question, about);
    case ASK_LATENCY:
        return state->oddities[about / 4].latency;
    case ASK_FLUSH:
        state->victim_line = place_address(state, about) & CACHE_LINE_ADDRESS;
        return cache_drop(&state->dcache, place_address(state, about));
    case ASK_FLUSH_INDEX:
        state->victim_line = cache_line_address(&state->dcache, place_address(state, about));
        return cache_drop_at(&state->dcache, place_address(state, about));
    case ASK_CODE:
        return cache_find(&state->icache, about) == CACHE_ABSENT;
    case DO_EVICT:
        state->filling_line = cache_evict(&state->dcache, place_address(state, about));
        state->victim_line = cache_line_address(&state->dcache, state->filling_line);
        break;
    case DO_INSTALL:
        cache_install(&state->dcache, state->filling_line, about);
        break;
    case DO_INSTALL_CODE:
        cache_install(&state->icache, about, false);
        break;
    case DO_DROP_CODE:
        cache_drop_at(&state->icache, place_address(state, about));
        break;
    case DO_KEEP_NOTE:
        keep_note(state, about / 4);
        break;
    }
    return 0;
}

/* Free clusters on FAT12, FAT16 and FAT32: counting them, finding them, and FSInfo's hints. */
#ifndef HOST_FAT_CLUSTER_SPACE_H
#define HOST_FAT_CLUSTER_SPACE_H

#include "host/fat/cluster/chain.h"

/* Takes FSInfo's word, and says so, only if that is plausible and counting would be slow. */
bool fat_space_count(struct fat_volume *volume, uint32_t *clusters, bool *is_estimate,
                     struct scanrig_error *error);

struct fat_request {
    uint64_t clusters;
    uint32_t first_mask;           /* bits that the first cluster's number must have */
    const struct fat_chain *avoid; /* found but not yet recorded; may be null */
};

/* Fills the empty `chain` with free clusters, or says that the card is full. Writes nothing. */
bool fat_space_find(struct fat_volume *volume, struct fat_request request, struct fat_chain *chain,
                    struct scanrig_error *error);

/* Brings FSInfo up to date, after `freed` more clusters were released than recorded. */
bool fat_space_note(struct fat_volume *volume, int64_t freed, struct scanrig_error *error);

#endif

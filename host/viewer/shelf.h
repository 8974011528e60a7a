/* Where pictures are kept: on this computer, or on the rig's card if a name starts with "card:". */
#ifndef HOST_VIEWER_SHELF_H
#define HOST_VIEWER_SHELF_H

#include "host/fat/fat.h"
#include "host/fat/slot.h"
#include "host/picture/animation.h"

/* Set `rig` and perhaps `progress`, and zero the rest. The card is started when it is first needed,
 * and the shelf must not be moved after that. */
struct shelf {
    struct scanrig *rig; /* may be null if no name is on the card */
    struct fat_progress progress;
    struct fat_slot slot;
    struct fat_volume *volume;
};

void shelf_destroy(struct shelf *shelf);

/* Whether the card has gone, so that nothing more can be loaded from it. */
bool shelf_is_lost(const struct shelf *shelf);

/* As animation_load(). A file on the card is not fetched if its first block shows no picture. */
bool shelf_load(struct shelf *shelf, const char *name, const struct picture_load_options *options,
                struct animation *animation, struct scanrig_error *error);

/* `is_hidden` is the card's own mark. False ends the listing. */
typedef bool shelf_visitor(void *context, const char *file, bool is_hidden,
                           struct scanrig_error *error);

/* Visits the files in a folder, but not its folders, in no set order. */
bool shelf_list(struct shelf *shelf, const char *folder, shelf_visitor *visit, void *context,
                struct scanrig_error *error);

/* Whether a picture could be saved under this name, as far as the name alone tells. */
bool shelf_check_name(const char *name, struct scanrig_error *error);

/* As picture_save(). On the card, a power cut leaves a file of that name either old or new. */
bool shelf_save(struct shelf *shelf, const struct picture *picture, const char *name,
                struct scanrig_error *error);

#endif

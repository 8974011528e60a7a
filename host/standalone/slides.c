/* A folder's pictures, each made ready for the rig in turn. */
#include "host/standalone/slides.h"

#include "host/viewer/album.h"

static bool prepare(const struct slides *slides, const char *name, struct viewer_slide *slide,
                    struct scanrig_error *error)
{
    struct animation animation;
    if (slides->interrupt && *slides->interrupt)
        return error_interrupted(error);
    if (!shelf_load(slides->shelf, name, &slides->options.load, &animation, error))
        return false;
    bool prepared = viewer_prepare(slides->viewer, &animation.frame, slide, error) ||
                    error_prefix(error, "%s", name);
    animation_destroy(&animation);
    return prepared;
}

bool slides_each(const struct slides *slides, slides_taker *take, void *context,
                 struct scanrig_error *error)
{
    struct album album;
    int taken = 0;
    bool going = album_load(&album, slides->shelf, slides->options.folder, error);
    for (int index = 0; going && index < album.count; index++) {
        struct viewer_slide slide = {0};
        bool prepared = prepare(slides, album.names[index], &slide, error);
        going = prepared ? take(context, &slide, error) : !shelf_is_to_blame(slides->shelf, error);
        taken += prepared;
        viewer_slide_destroy(&slide);
        if (going)
            slides->options.report(
                slides->options.context,
                &(struct slideshow_event){prepared ? SLIDESHOW_SHOWN : SLIDESHOW_SKIPPED,
                                          album.names[index], index + 1, album.count, error});
    }
    album_destroy(&album);
    return going && (taken || album_refuse_all(slides->options.folder, error));
}

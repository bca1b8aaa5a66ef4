/* The inside of a Volume: a tree whose nodes are filled from the host's folder when they are first looked into. */
#ifndef SIM_FILES_NODES_H
#define SIM_FILES_NODES_H

#include "firmware/include/pj/board.h"
#include "sim/files/volume.h"

enum {
    EARLIEST_TIME = 1, /* that of every input, since to Java 0 means that there is no such file */
    ENTRY_BYTES = 512, /* the space that a new name takes */
};

typedef struct {
    unsigned holders; /* its folder, and handles */
    bool is_folder;
    char *origin;  /* its real path on the host, or NULL if the program made it */
    GStrv trail;   /* the origins of a folder and of those that led to it */
    GTree *names;  /* a folder's, to Node; NULL until it is read */
    GBytes *input; /* a file's contents, once it has been opened and until it is changed */
    GByteArray *changed;
    int64_t input_size;
    int64_t time;
    bool is_made, is_moved; /* by the program */
    uint64_t *space;        /* the volume's, to which it gives back what it took */
} Node;

struct Volume {
    Node *root;
    uint64_t space; /* what is left */
    GPtrArray *handles;
    guint first_free_handle; /* none before it is */
    GPtrArray *doomed;       /* paths to delete at the end */
};

/* These make a node with one holder. The first gives NULL if there is no space. */
Node *node_new(Volume *volume, bool is_folder, int64_t now);
Node *node_of_root(Volume *volume, const char *origin);
/* A file with no name, which takes no space. It owns the bytes. */
Node *node_of_bytes(Volume *volume, GBytes *bytes);
void node_release(void *held);

/* These give 0 or an error. A file must be loaded before its bytes are read or it is resized. */
int node_load(Volume *volume, Node *node);
int node_resize(Node *file, int64_t size, int64_t now);
int64_t node_size(const Node *node);
const uint8_t *node_bytes(const Node *file);

/* The handle takes over the caller's hold on `contents`. Gives the handle, or an error. */
int64_t handle_open(Volume *volume, Node *contents, unsigned mode);
int64_t handle_serve(Volume *volume, const FileRequest *request, GByteArray *reply);
void handle_free(void *open);

void volume_delete_doomed(Volume *volume);

#endif

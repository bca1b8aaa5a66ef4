/* Open files. One that is deleted or renamed stays open, as under POSIX. */
#include <string.h>

#include "sim/files/nodes.h"

enum { MOST_HANDLES = 1 << 16 };

typedef struct {
    Node *file;
    unsigned mode;
    int64_t position;
} Handle;

void handle_free(void *open) {
    Handle *handle = open;
    if (handle) {
        node_release(handle->file);
        g_free(handle);
    }
}

int64_t handle_open(Volume *volume, Node *contents, unsigned mode) {
    GPtrArray *handles = volume->handles;
    guint number = volume->first_free_handle;
    while (number < handles->len && handles->pdata[number]) {
        number++;
    }
    volume->first_free_handle = number;
    if (number == MOST_HANDLES) {
        node_release(contents);
        return FILE_ERROR_TOO_MANY;
    }
    if (number == handles->len) {
        g_ptr_array_add(handles, NULL);
    }
    Handle handle = {contents, mode, mode & FILE_MODE_APPEND ? node_size(contents) : 0};
    handles->pdata[number] = g_memdup2(&handle, sizeof handle);
    return number;
}

static int64_t read_bytes(Handle *handle, int64_t wanted, GByteArray *reply) {
    if (!(handle->mode & FILE_MODE_READ)) {
        return FILE_ERROR_HANDLE;
    }
    int64_t count = MIN(MIN(wanted, FILE_MOST_TRANSFER), node_size(handle->file) - handle->position);
    if (count <= 0) {
        return wanted ? FILE_END : 0;
    }
    g_byte_array_append(reply, node_bytes(handle->file) + handle->position, count);
    handle->position += count;
    return count;
}

static int64_t write_bytes(Handle *handle, const uint8_t *bytes, size_t count, int64_t now) {
    if (!(handle->mode & FILE_MODE_WRITE)) {
        return FILE_ERROR_HANDLE;
    }
    int64_t size = node_size(handle->file), start = handle->mode & FILE_MODE_APPEND ? size : handle->position;
    if (count == 0 || start > INT32_MAX) {
        return count ? FILE_ERROR_NO_SPACE : 0;
    }
    int64_t end = start + (int64_t)count;
    int failure = node_resize(handle->file, MAX(size, end), now);
    if (!failure) {
        memcpy(handle->file->changed->data + start, bytes, count);
        handle->position = end;
    }
    return failure;
}

static int64_t resize(Handle *handle, int64_t size, int64_t now) {
    int failure = handle->mode & FILE_MODE_WRITE ? node_resize(handle->file, size, now) : FILE_ERROR_INVALID;
    if (!failure) {
        handle->position = MIN(handle->position, size);
    }
    return failure;
}

int64_t handle_serve(Volume *volume, const FileRequest *request, GByteArray *reply) {
    Handle *handle = request->handle < volume->handles->len ? volume->handles->pdata[request->handle] : NULL;
    if (!handle) {
        return FILE_ERROR_HANDLE;
    }
    switch (request->command) {
    case FILE_CLOSE:
        handle_free(g_steal_pointer(&volume->handles->pdata[request->handle]));
        volume->first_free_handle = MIN(volume->first_free_handle, request->handle);
        return 0;
    case FILE_READ:
        return read_bytes(handle, request->argument, reply);
    case FILE_READ_BYTE: {
        int64_t count = read_bytes(handle, 1, reply);
        return count < 0 ? count : reply->data[reply->len - 1];
    }
    case FILE_WRITE:
        return write_bytes(handle, request->bytes, request->count, request->now);
    case FILE_WRITE_BYTE:
        return write_bytes(handle, &(uint8_t){request->argument}, 1, request->now);
    case FILE_SEEK:
        return handle->position = request->argument;
    case FILE_TELL:
        return handle->position;
    case FILE_SIZE:
        return node_size(handle->file);
    case FILE_RESIZE:
        return resize(handle, request->argument, request->now);
    default:
        return FILE_ERROR_INVALID;
    }
}

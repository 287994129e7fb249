/* The bytes of an archive's selected member, unpacked if they are gzipped. libarchive's filter will not do:
 * it never looks at the checksum, and stops in silence at a part whose header is damaged. */
#pragma once

#include "stream/archive.h"

#define HOM_GUNZIP_BLOCK_SIZE (64 << 10)

typedef struct HomGunzip HomGunzip;

/* `archive` must outlive it. */
HomGunzip *hom_gunzip_new(HomArchive *archive);
void hom_gunzip_free(HomGunzip *gunzip);

/* As hom_archive_read_on(), for a `size` up to HOM_GUNZIP_BLOCK_SIZE. */
gssize hom_gunzip_read(HomGunzip *gunzip, char *buffer, gsize size, GError **error);

/* What one sheet of an xlsx workbook can hold. */
#pragma once

#define HOM_SHEET_MAX_ROWS 1048576
#define HOM_SHEET_MAX_COLUMNS 16384
#define HOM_SHEET_MAX_CHARACTERS 32767 /* in one cell */

/*
 * Totals an order exactly, beyond 32 bits, with the KeyKOS library.
 *
 *   undercroft run ledger.c < order.csv
 *
 * Each line is "name,quantity,cents". The total is also shown as the eight bytes that a mainframe record would hold.
 * Bad lines go to a record collection, and are listed at the end.
 */
#include <stdio.h>
#include "cdebug.h"
#include "cvt.h"
#include "lli.h"
#include "sstring.h"

#define BILLION 1000000000UL

STRING line(200);
STRING name(16);
STRING field(10);

/* Reads a line, or as much as fits. It gives 0 at the end of the input. */
static int readLine(void) {
  int c;
  szero(line);
  while ((c = getchar()) != EOF && c != '\n') {
    if (c != '\r') sstrapc(line, c);
  }
  return c != EOF || sstrlen(line) > 0;
}

/* Reads the field at *offset as a number of one to nine digits. */
static int readNumber(int *offset, unsigned long *value) {
  int length = sstrtok(line, *offset, ",", field);
  *offset += length + 1;
  if (length == 0 || length > 9 || sstrspn(field, "0123456789") < length) return 0;
  *value = 0;
  for (int i = 0; i < length; i++) *value = *value * 10 + (b2int(selemnt(field, i), 1) - '0');
  return 1;
}

static void printAmount(STRING label, const LLI *cents) {
  char text[17], digits[24] = "too much";
  unsigned long high, low;
  s2c(label, text);
  if (llidiv(cents, BILLION, &high, &low) == 0) {
    if (high > 0) sprintf(digits, "%lu%07lu.%02lu", high, low / 100, low % 100);
    else sprintf(digits, "%lu.%02lu", low / 100, low % 100);
  }
  printf("%-16s %20s\n", text, digits);
}

static int listComplaints(void) {
  char text[201];
  for (int i = 0; readRecord(_rcol, i, line) >= 0; i++) {
    s2c(line, text);
    fprintf(stderr, "%s\n", text);
  }
  return countRecords(_rcol);
}

int main(void) {
  STRING totalLabel(5) = "total";
  LLI total = {0, 0}, amount;
  unsigned long quantity, cents;
  unsigned char record[8];

  _rcol = openRecordKey(0);
  dotrace(RCOLWRITE);
  for (int number = 1; readLine(); number++) {
    int offset = sstrtok(line, 0, ",", name) + 1;
    if (sstrlen(line) == sstrmax(line)) _trace("line %d: too long", number);
    else if (!readNumber(&offset, &quantity) || !readNumber(&offset, &cents) || offset <= sstrlen(line))
      _trace("line %d: expected name,quantity,cents", number);
    else {
      llitimes(quantity, cents, &amount);
      lliadd(&total, &amount);
      if (llicmp(&total, &amount) < 0) _trace("line %d: the total no longer fits in 64 bits", number);
      printAmount(name, &amount);
    }
  }

  printAmount(totalLabel, &total);
  lli2b(&total, record, sizeof record);
  for (int i = 0; i < 8; i++) printf("%02X%c", record[i], i < 7 ? ' ' : '\n');
  return listComplaints() > 0 ? 65 : 0;
}

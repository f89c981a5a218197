/* Draws a list of paths as a tree, with the number of paths under each folder. It uses libk alone, and no libc.
 * Try: git ls-files | undercroft run pathtree.c -- --depth 2 */
#include <k/cli.h>
#include <k/core.h>
#include <k/io.h>
#include <k/str.h>

enum { BUCKETS = 1 << 16, CHUNK = 1 << 14 };

typedef struct node node;
struct node {
  kmptr self;
  ksraw name; /* It points into the input. */
  sz paths;
  node *parent, *first, *last, *next, *same_hash;
};

static node **buckets;

static kstr borrow(ksraw text) {
  return (kstr){ text.size, kmstat(text.ptr) };
}

static kcond read_all(kiochan from, ksbuf *input) {
  char chunk[CHUNK];
  for (;;) {
    sz size;
    kcond cond = kiorecv(from, (ksraw){ sizeof chunk, chunk }, &size);
    if (cond == kiocond_fail_end_of_stream) return kcond_ok;
    if (kokay(cond)) cond = ksappend(input, borrow((ksraw){ size, chunk }));
    if (!kokay(cond)) return cond;
  }
}

static kcond read_file(const char *path, ksbuf *input) {
  kiores file = kioopen(path, kiomode_read);
  if (!kokay(file.cond)) return file.cond;
  kcond cond = read_all(file.chan, input);
  kioclose(file.chan);
  return cond;
}

/* Each node is allocated under its parent, so freeing the root frees them all. */
static node *new_node(node *parent, ksraw name) {
  kmres made = parent ? kmtreea(parent->self, sizeof(node)) : kmtreei(sizeof(node));
  if (kokay(made.cond)) *(node *)made.raw = (node){ .self = made.ptr, .name = name, .parent = parent };
  return made.raw;
}

static node *child_named(node *parent, ksraw name) {
  u32 hash = (word)parent;
  for (sz i = 0; i < name.size; i++) hash = (hash ^ (u8)name.ptr[i]) * 16777619u;
  node **bucket = &buckets[hash % BUCKETS];
  for (node *known = *bucket; known; known = known->same_hash) {
    if (known->parent == parent && kscmp(borrow(known->name), borrow(name)) == 0) return known;
  }

  node *child = new_node(parent, name);
  if (!child) return null;
  child->same_hash = *bucket;
  *(parent->last ? &parent->last->next : &parent->first) = child;
  return *bucket = parent->last = child;
}

static kcond add_path(node *at, kstr path, const char *separators, long depth) {
  kschain names = { kschain_kind_block, kmkind_heap };
  kcond cond = kswords(path, separators, &names);
  for (sz i = 0; kokay(cond) && i < names.ptrc && i < depth; i++) {
    at = child_named(at, names.ptrs[i]);
    if (!at) cond = kmcond_no_room;
    else if (i + 1 < names.ptrc) at->paths++;
  }
  kschainfree(&names);
  return cond;
}

static kcond add_lines(node *root, kstr text, const char *separators, long depth) {
  kstr byte_order_mark = Kstr("\xef\xbb\xbf");
  if (kscmp(ksslice(text, 0, 3), byte_order_mark) == 0) text = ksslice(text, 3, text.size);
  kschain lines = { kschain_kind_block, kmkind_heap };
  kcond cond = kswords(text, "\r\n", &lines);
  for (sz i = 0; kokay(cond) && i < lines.ptrc; i++) cond = add_path(root, borrow(lines.ptrs[i]), separators, depth);
  kschainfree(&lines);
  return cond;
}

static kcond draw_node(kiochan to, const node *at, const ksbuf *indent, ksbuf *line) {
  char digits[24] = "";
  ksbuf count = { sizeof digits, digits };
  if (at->paths > 0) {
    kscopy(&count, (kstr)Kstr(" ("));
    ksfromuint(&count, at->paths, 10);
    ksappend(&count, (kstr)Kstr(")"));
  }
  kstr pieces[] = {
    { indent->len, indent->buf }, kstr(at->next ? "|-- " : "`-- "), borrow(at->name), { 0, digits }, Kstr("\n"),
  };
  if (!kscomp(Kmsz(pieces), pieces, line)) return line->cond;

  if (at->paths > 0) kiostyle(to, kstyle_bold);
  kcond cond = kiosendall(to, (ksraw){ line->len, line->buf }, null);
  if (at->paths > 0) kiostyle(to, kstyle_plain);
  return cond;
}

/* It follows the links and does not recurse, since the input decides how deep the tree is. */
static kcond draw(kiochan to, const node *root) {
  ksbuf indent = { .strat = ksalloc_alloc, .rule = kmkind_heap }, line = indent;
  kcond cond = kcond_ok;
  for (const node *at = root->first; at && kokay(cond);) {
    cond = draw_node(to, at, &indent, &line);
    if (kokay(cond) && at->first) {
      cond = ksappend(&indent, kstr(at->next ? "|   " : "    "));
      at = at->first;
      continue;
    }
    for (; !at->next && at->parent != root; at = at->parent) indent.buf[indent.len -= 4] = '\0';
    at = at->next;
  }
  ksbuffree(&indent);
  ksbuffree(&line);
  return cond;
}

static stat report(kiochan to, const char *subject, kcond cond) {
  if (kokay(cond)) return kbad_ok;
  const char *parts[] = { "pathtree: ", subject, ": ", kcondmessage(cond), "\n" };
  for (sz i = 0; i < Kmsz(parts); i++) kiosendall(to, kstoraw(kstr(parts[i])), null);
  if (cond == kmcond_no_room || cond == kscond_no_room) return kbad_mem;
  return cond == kiocond_fail_not_found ? kbad_input : kbad_io;
}

stat entry(kenv e) {
  char *file = null, *separators = "/";
  long depth = 0x7fffffff;
  kcli_param params[] = { Kcli_param(file, string, optional, "one path on each line; by default, standard input") };
  kcli_opt options[] = {
    Kcli_opt(depth, 'd', dec, "how many levels to draw"),
    Kcli_opt(separators, 's', string, "the characters that separate names; by default, /"),
  };
  kcli_set set = {
    "pathtree", "1.0", e.args, e.argc, "Draws a list of paths as a tree.", params, Kmsz(params), options, Kmsz(options),
  };
  if (kcli_parse(set) == 0) {
    kcli_usage(set, e.err);
    return kbad_usage;
  }
  if (depth < 1) {
    kiosendall(e.err, (ksraw)Kstr("pathtree: --depth must be at least 1\n"), null);
    return kbad_usage;
  }

  void *mark = kmlini();
  buckets = kmlina(BUCKETS * sizeof *buckets).raw; /* It comes zeroed. */
  node *root = new_node(null, (ksraw){ 0 });
  ksbuf input = { .strat = ksalloc_alloc, .rule = kmkind_heap };

  kcond cond = buckets && root ? kcond_ok : kmcond_no_room;
  if (kokay(cond)) cond = file ? read_file(file, &input) : read_all(e.std, &input);
  kstr text = { input.len, input.buf };
  stat status = kbad_data;
  if (ksfindc(text, '\0', 0) >= 0) {
    kiosendall(e.err, (ksraw)Kstr("pathtree: the input holds a NUL; if it is UTF-16, save it as UTF-8\n"), null);
  } else {
    if (kokay(cond)) cond = add_lines(root, text, separators, depth);
    status = report(e.err, file ? file : "standard input", cond);
  }
  if (status == kbad_ok) status = report(e.err, "standard output", draw(e.std, root));

  if (root) kmfree(root->self);
  ksbuffree(&input);
  kmlinf(mark);
  return status;
}

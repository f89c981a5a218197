/* `lua-host SCRIPT < TEXT`: times a Lua script, from a new state to its close. It is given the text, and returns a number. */
#include "lauxlib.h"
#include "lualib.h"
#include "timed.h"

/* An engine optimises the interpreter's long loop in the background, which takes longer than a few runs. */
enum { WARM_UP_NS = 300000000 };

static const char *script;
static char text[1 << 20];
static size_t text_size;

static unsigned run_script(void) {
  lua_State *lua = luaL_newstate();
  luaL_requiref(lua, LUA_GNAME, luaopen_base, 1);
  luaL_requiref(lua, LUA_STRLIBNAME, luaopen_string, 1);
  luaL_requiref(lua, LUA_TABLIBNAME, luaopen_table, 1);
  int status = luaL_loadstring(lua, script);
  if (status == LUA_OK) {
    lua_pushlstring(lua, text, text_size);
    status = lua_pcall(lua, 1, 1, 0);
  }
  if (status != LUA_OK) {
    fprintf(stderr, "%s\n", lua_tostring(lua, -1));
    exit(1);
  }
  unsigned answer = (unsigned)lua_tointeger(lua, -1);
  lua_close(lua);
  return answer;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  script = argv[1];
  text_size = fread(text, 1, sizeof text, stdin);
#ifdef __wasm__
  for (long long end = now() + WARM_UP_NS; now() < end;) run_script();
#endif
  return time_job(run_script);
}

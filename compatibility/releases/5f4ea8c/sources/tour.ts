// A user's program that visits the platform and every library. It is type-checked against the installed tarballs,
// and run on each engine.
import { cportlib } from '@undercroft/cportlib';
import { csc, CSC_HASH_ASCIIZ_KEY, CSC_NO_PROFILING } from '@undercroft/csc';
import { kcli, Kcli_opt, Kcli_param } from '@undercroft/kcli';
import { kcore } from '@undercroft/kcore';
import { keykos, LLI } from '@undercroft/keykos';
import { kmem } from '@undercroft/kmem';
import { kstr, StringBuffer } from '@undercroft/kstr';
import { lilium } from '@undercroft/lilium-base';
import { byteKernels, createPlatform, defaultHost, type Platform, type PlatformOptions, SYS_getrandom, SYS_nanosleep, SYS_open } from '@undercroft/platform-x86';

/** Long enough to go through the engine's own UTF-8 codec, which in a browser refuses shared memory. */
const LONG = 'é日本😀'.repeat(100);

function visitMemory(platform: Platform) {
  const { memory, heap } = platform;
  const kernels = platform.use(byteKernels);
  const decode = (...bytes: number[]) => memory.readString(heap.allocBytes(Uint8Array.from(bytes)));
  const text = heap.allocString(LONG);
  const sizeBefore = memory.size;
  heap.free(heap.alloc(2 ** 23));
  return {
    grew: memory.size > sizeBefore,
    long: memory.readString(text),
    length: kernels.length(text),
    found: kernels.searchString(text, '😀é'),
    marked: [decode(0xef, 0xbb, 0xbf, 0x61, 0), decode(0xef, 0xbb, 0xbf, ...Array<number>(200).fill(0x61), 0)],
    loneSurrogate: [...memory.view(heap.allocString('\uD800a'), 5)],
  };
}

function visitSystemCalls(platform: Platform) {
  using scratch = platform.scratch();
  const noise = scratch.alloc(64);
  const oneMillisecond = scratch.bytes(Uint8Array.of(0, 0, 0, 0, 0x40, 0x42, 0x0f, 0));
  return {
    random: [platform.syscall(SYS_getrandom, noise, 64, 0).ret, platform.memory.view(noise, 64).some(Boolean)],
    sleep: platform.syscall(SYS_nanosleep, oneMillisecond, 0).error,
    open: platform.syscall(SYS_open, scratch.string(LONG.slice(0, 50)), 0).error,
  };
}

function visitLibk(platform: Platform) {
  const [core, mem, str] = [platform.use(kcore), platform.use(kmem), platform.use(kstr)];
  const block = mem.kmheapa(8).raw;
  const frees = [mem.kmheapf(block), mem.kmheapf(block)].map((cond) => core.kcondname(cond));
  using buffer = new StringBuffer(platform);
  const joined = platform.memory.readString(str.kscomp(3, ['crypt', '-', '日本'], buffer));
  const parsed = platform.use(kcli).kcli_parse({
    args: ['seek', '--offset', '-10', '日本'],
    opts: [Kcli_opt('offset', 'o', 'dec')],
    params: [Kcli_param('file', 'string', 'required')],
  });
  if (!parsed.ok) throw new Error(parsed.error);
  const file: string = parsed.values.file;
  // @ts-expect-error It fails only while the types are real, and not `any`.
  const offset: string = parsed.values.offset;
  const status = core.klaunch(
    (env) => {
      core.kiosendall(env.std, LONG);
      return env.argc;
    },
    { args: ['one', 'two'] },
  );
  return { frees, joined, file, offset, status };
}

function visitCsc(platform: Platform) {
  const { memory } = platform;
  const lib = platform.use(csc);
  using scratch = platform.scratch();
  const table = lib.CSChashNew('tour', CSC_HASH_ASCIIZ_KEY, 0, null, 0, CSC_NO_PROFILING);
  const [key, item, size] = [scratch.cell(scratch.string('key')), scratch.cell(), scratch.cell()];
  const put = () => lib.CSChashEntryPut(table, key, scratch.string('item'), 5);
  const puts = [put(), put()];
  lib.CSChashEntryGet(table, key, item, size, 0);
  lib.CSCioInfoPrint('tour', 'csc', '%s %05.1f\n', '日本', 2.5);
  return { puts, item: memory.readString(memory.getU32(item)) };
}

function visitCportlib(platform: Platform) {
  const c = platform.use(cportlib);
  const text = platform.heap.allocString('one, two');
  c.strtok(text, ', ');
  c.srand(1);
  return { token: platform.memory.readString(c.strupr(c.strtok(0, ', '))), random: c.rand(), ffs: c.ffs(1) };
}

function visitKeykos(platform: Platform) {
  const k = platform.use(keykos);
  using scratch = platform.scratch();
  const product = scratch.struct(LLI);
  k.llitimes(0xffffffff, 0xffffffff, product);
  const full = k.sstrtext(k.sstrcat(k.STRING(6, 'Key', scratch), 'KOS and more'));
  return { full, product: LLI.read(platform.memory, product) };
}

function visitLilium(platform: Platform) {
  const os = platform.use(lilium);
  const context = os.CreateSecurityContext().value;
  return [
    os.CheckKernelPermission(context, 'DETACH_RESOURCE_LIMITS'),
    os.CloseHandle(context),
    os.CloseHandle(context),
  ];
}

export function tour(options: PlatformOptions = {}) {
  const host = defaultHost();
  const platform = createPlatform({ host, ...options });
  const seen = {
    memory: visitMemory(platform),
    systemCalls: visitSystemCalls(platform),
    libk: visitLibk(platform),
    csc: visitCsc(platform),
    cportlib: visitCportlib(platform),
    keykos: visitKeykos(platform),
    lilium: visitLilium(platform),
  };
  platform[Symbol.dispose]();
  return { ...seen, printed: host.stdout.text() };
}

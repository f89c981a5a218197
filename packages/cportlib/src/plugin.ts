import { byteKernels, definePlugin, type Plugin, stdio } from '@undercroft/platform-x86';
import { type BlockFunctions, blockFunctions } from './blocks.js';
import { type CommandPrompt, commandPrompt } from './ccommand.js';
import { type CharacterFunctions, characterFunctions } from './characters.js';
import { type FileFunctions, fileFunctions } from './files.js';
import { type OptionParser, optionParser } from './getopt.js';
import { type NumberFunctions, numberFunctions } from './numbers.js';
import { type StringEditing, stringEditing } from './string-editing.js';
import { type StringSearching, stringSearching } from './string-searching.js';

/** The functions and global variables of `cportlib.h`. */
export interface Cportlib
  extends
    BlockFunctions,
    CharacterFunctions,
    CommandPrompt,
    FileFunctions,
    NumberFunctions,
    OptionParser,
    StringEditing,
    StringSearching {}

/** SIL's C portability library, by Stephen McConnel. */
export const cportlib: Plugin<Cportlib> = /* @__PURE__ */ definePlugin({
  name: 'cportlib',
  requires: [byteKernels, stdio],
  optionNames: [],
  setup(platform): Cportlib {
    const io = platform.use(stdio);
    const functions = {
      ...blockFunctions(platform),
      ...characterFunctions,
      ...fileFunctions(platform, io),
      ...numberFunctions(platform),
      ...stringEditing(platform),
      ...stringSearching(platform),
    };
    return withVariables(withVariables(functions, optionParser(platform, io)), commandPrompt(platform, io));
  },
});

/** Spreading would turn the accessors of C's global variables into copies. */
function withVariables<Api, Part>(api: Api, part: Part): Api & Part {
  return Object.defineProperties(api, Object.getOwnPropertyDescriptors(part)) as Api & Part;
}

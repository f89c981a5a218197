import {
  comparisonSign,
  type Memory,
  type Platform,
  type Ptr,
  STDOUT_FILENO,
  type Str,
} from '@undercroft/platform-x86';
import {
  CSC_BADARG,
  CSC_CORRUPT,
  CSC_DATA_DUP,
  CSC_DATA_NODUP,
  CSC_DUPKEY,
  CSC_NOTFOUND,
  CSC_OK,
} from '../constants.js';
import { AvlTree } from '../containers/avl-tree.js';
import { LOOSE_NODE } from '../containers/node-kinds.js';
import {
  BALANCE,
  DATA,
  DATA_SIZE,
  IS_COPY,
  LEFT,
  RIGHT,
  TAG,
  type TreeNodes,
  treeNodes,
  type TreeOrder,
} from '../containers/tree-nodes.js';
import { pointerText } from '../support/byte-text.js';
import { callbackStatus } from '../support/callbacks.js';
import type { Context } from '../support/context.js';
import { Handles, reporting, type Resource } from '../support/handles.js';
import { writeTo } from '../support/output.js';
import { isProfileChoice } from '../support/profiling.js';
import type { CSCcmpFnType, CSCgenFnType, CSCmonFnType } from '../types.js';

/** Balanced trees. A `method` is "PREFIX", "INFIX" or "POSTFIX". */
export interface TreeFunctions {
  /** A new, empty balanced tree; NULL on failure. */
  CSCbinTreeNew(namePtr: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
  /** Calls `cbFn(tag, size, data)` for each node, and frees the tree and its nodes. */
  CSCbinTreeDel(tree: Ptr, cbFn: CSCgenFnType | null): number;
  /** Adds a node where `cmpfn`, given the addresses of its tag and another, puts it. After `CSC_DUPKEY` it is still yours. */
  CSCbinTreeInsert(tree: Ptr, node: Ptr, cmpfn: CSCcmpFnType | null): number;
  /** Adds a node in the order of the tags' values. After `CSC_DUPKEY` it is still yours. */
  CSCbinTreeTagOrderedInsert(tree: Ptr, node: Ptr): number;
  /** Calls `clientFn(node, clientData)` for each node, until it returns a status other than `CSC_NOTFOUND`. */
  CSCbinTreeTraverse(method: Str, tree: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): number;
  /** Goes left while `clientFn(node, clientData)` is negative and right while positive. Returns the node at 0, or NULL. */
  CSCbinTreeUserSearch(tree: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): Ptr;
  /** The node with this tag, or NULL. It is found whatever the order of the nodes. */
  CSCbinTreeTagSearch(tree: Ptr, tag: number): Ptr;
  /** Gives the count of nodes, the height in links, and the comparisons and rotations of the latest insertion. */
  CSCbinTreeStat(tree: Ptr, countPtr: Ptr, heightPtr: Ptr, comparesPtr: Ptr, rotatesPtr: Ptr): number;
  /** Prints the statistics, and then each node in prefix order with its children's tags. */
  CSCbinTreePrint(tree: Ptr): number;
}

/** Tree nodes, to insert into a balanced tree or to join by hand. */
export interface TreeNodeFunctions {
  /** A new node with a copy of the data (`CSC_DATA_DUP`) or just its address (`CSC_DATA_NODUP`); NULL on failure. */
  CSCbinTreeNodeNew(push: number, tag: number, dataPtr: Ptr, dataSize: number): Ptr;
  /** Frees a node that is in no balanced tree, and its data if that is a copy. Its children are left. */
  CSCbinTreeNodeDel(node: Ptr): number;
  /** Sets both of a node's children. Either may be NULL. */
  CSCbinTreeNodeJoin(node: Ptr, left: Ptr, right: Ptr): number;
  /** Detaches and gives each child whose output is not NULL. */
  CSCbinTreeNodeBreak(node: Ptr, leftPtr: Ptr, rightPtr: Ptr): number;
  /** Like `CSCbinTreeTraverse`, from a node. `clientFn` may be NULL. */
  CSCbinTreeNodeTraverse(method: Str, node: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): number;
  /** Like `CSCbinTreeUserSearch`, from a node. */
  CSCbinTreeNodeUserSearch(node: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): Ptr;
  /** The first node with this tag in postfix order, whatever the order of the tags; or NULL. */
  CSCbinTreeNodeTagSearch(node: Ptr, tag: number): Ptr;
  /** Gives a node's push type, tag, data size and data. Any output may be NULL. */
  CSCbinTreeNodeStat(node: Ptr, pushPtr: Ptr, tagPtr: Ptr, sizePtr: Ptr, dataPtrPtr: Ptr): number;
  /** Prints a node's balance, tag, data size and data address. */
  CSCbinTreeNodePrint(node: Ptr): number;
}

interface Tree extends Resource {
  readonly contents: AvlTree;
}

function orderOf({ memory }: Platform, method: Str): TreeOrder | undefined {
  const name = method === 0 ? '' : memory.readString(method);
  return name === 'PREFIX' ? 'prefix' : name === 'INFIX' ? 'infix' : name === 'POSTFIX' ? 'postfix' : undefined;
}

function visit(nodes: Iterable<Ptr>, clientFn: CSCcmpFnType | null, clientData: Ptr): number {
  for (const node of nodes) {
    const status = callbackStatus(clientFn?.(node, clientData), 'clientFn', CSC_NOTFOUND);
    if (status !== CSC_NOTFOUND) return status;
  }
  return CSC_NOTFOUND;
}

function search(nodes: TreeNodes, root: Ptr, clientFn: CSCcmpFnType | null, clientData: Ptr): Ptr {
  return clientFn ? nodes.descend(root, (node) => comparisonSign(clientFn(node, clientData), 'clientFn')) : 0;
}

function nodeText(memory: Memory, node: Ptr): string {
  const data = `${memory.getU32(node + DATA_SIZE)} bytes at ${pointerText(memory.getU32(node + DATA))}`;
  const fields = `balance:  ${memory.getI32(node + BALANCE)}\n    tag:  ${memory.getI32(node + TAG)}\n   data:  ${data}\n`;
  return `\n${'-'.repeat(25)}\n\n${fields}`;
}

export function treeFunctions(context: Context): TreeFunctions {
  const { platform, memory } = context;
  const { nodes } = platform.use(treeNodes);
  const trees = new Handles<Tree>(platform);

  function create(): Tree {
    const contents = new AvlTree(platform);
    return { contents, root: contents.anchor };
  }

  function childTag(link: Ptr): number | string {
    const child = memory.getU32(link);
    return child === 0 ? 'NULL' : memory.getI32(child + TAG);
  }

  const insert = trees.guard(({ contents }, node: Ptr, compare?: CSCcmpFnType) => {
    if (node !== 0 && !nodes.isLive(node)) return CSC_CORRUPT;
    if (!contents.accepts(node)) return CSC_BADARG;
    return contents.attach(node, compare) ? CSC_OK : CSC_DUPKEY;
  });

  const traverse = trees.guard(({ contents }, method: Str, clientFn: CSCcmpFnType | null, clientData: Ptr) => {
    const order = orderOf(platform, method);
    return order && clientFn ? visit(contents.walk(order), clientFn, clientData) : CSC_BADARG;
  });

  return {
    CSCbinTreeNew: (namePtr, monFunc, monData, profiling) =>
      namePtr !== 0 && isProfileChoice(profiling) ? trees.open(create, monFunc, monData) : 0,
    CSCbinTreeDel(tree, cbFn) {
      if (!cbFn) return CSC_BADARG;
      return trees.close(tree, ({ contents }) => {
        for (const { tag, size, data } of contents.traverse('prefix')) {
          const result: unknown = cbFn(tag, size, data);
          if (result instanceof Promise) throw new TypeError('cbFn must be synchronous: its data is freed next');
        }
      });
    },
    CSCbinTreeInsert: (tree, node, cmpfn) => (cmpfn ? insert(tree, node, cmpfn) : CSC_BADARG),
    CSCbinTreeTagOrderedInsert: (tree, node) => insert(tree, node),
    CSCbinTreeTraverse: (method, tree, clientFn, clientData) => traverse(tree, method, clientFn, clientData),
    CSCbinTreeUserSearch: trees.guard(
      ({ contents }, clientFn, clientData) => search(nodes, contents.root, clientFn, clientData),
      0,
    ),
    CSCbinTreeTagSearch: trees.guard(({ contents }, tag) => contents.findNode(tag | 0), 0),
    CSCbinTreeStat: trees.guard(({ contents }, countPtr, heightPtr, comparesPtr, rotatesPtr) => {
      context.store(countPtr, contents.size);
      context.store(heightPtr, contents.height);
      context.store(comparesPtr, contents.latest.compares);
      context.store(rotatesPtr, contents.latest.rotations);
      return CSC_OK;
    }),
    CSCbinTreePrint: trees.guard(({ contents }) =>
      writeTo(context, STDOUT_FILENO, (output) => {
        const { size, height, latest } = contents;
        output.text(`\n${'-'.repeat(59)}\n\n   count:  ${size}\n  height:  ${height}\n`);
        output.text(`compares:  ${latest.compares}\n rotates:  ${latest.rotations}\n`);
        for (const node of contents.walk('prefix')) {
          output.text(`${nodeText(memory, node)}LEFT=${childTag(node + LEFT)}   RIGHT=${childTag(node + RIGHT)}\n\n`);
        }
      }),
    ),
  };
}

export function treeNodeFunctions(context: Context): TreeNodeFunctions {
  const { platform, memory } = context;
  const { nodes } = platform.use(treeNodes);

  /** `CSC_OK` for a node that may be read. */
  function checkLive(node: Ptr): number {
    return nodes.isLive(node) ? CSC_OK : node === 0 ? CSC_BADARG : CSC_CORRUPT;
  }

  /** `CSC_OK` for a node that may be changed, which one in a balanced tree may not. */
  function checkLoose(node: Ptr): number {
    return checkLive(node) || (nodes.kinds.at(node) === LOOSE_NODE ? CSC_OK : CSC_BADARG);
  }

  function detach(link: Ptr, out: Ptr): void {
    if (out === 0) return;
    memory.setU32(out, memory.getU32(link));
    memory.setU32(link, 0);
  }

  return {
    CSCbinTreeNodeNew: reporting((push, tag, dataPtr, dataSize) => {
      const size = dataSize >>> 0;
      const isLegal = push === CSC_DATA_NODUP || (push === CSC_DATA_DUP && dataPtr !== 0 && size !== 0);
      return isLegal ? nodes.create(tag, dataPtr, size, push === CSC_DATA_DUP) : 0;
    }, 0),
    CSCbinTreeNodeDel(node) {
      const status = checkLoose(node);
      if (status === CSC_OK) nodes.delete(node);
      return status;
    },
    CSCbinTreeNodeJoin(node, left, right) {
      const status = checkLoose(node) || (left && checkLoose(left)) || (right && checkLoose(right));
      if (status !== CSC_OK) return status;
      memory.setU32(node + LEFT, left);
      memory.setU32(node + RIGHT, right);
      return CSC_OK;
    },
    CSCbinTreeNodeBreak(node, leftPtr, rightPtr) {
      const status = checkLoose(node);
      if (status !== CSC_OK) return status;
      context.checkOut(rightPtr);
      detach(node + LEFT, leftPtr);
      detach(node + RIGHT, rightPtr);
      return CSC_OK;
    },
    CSCbinTreeNodeTraverse: reporting((method, node, clientFn, clientData) => {
      const order = orderOf(platform, method);
      return checkLive(node) || (order ? visit(nodes.walk(node, order), clientFn, clientData) : CSC_BADARG);
    }),
    CSCbinTreeNodeUserSearch: (root, clientFn, clientData) => search(nodes, root, clientFn, clientData),
    CSCbinTreeNodeTagSearch: reporting((node, tag) => nodes.scan(node, tag | 0), 0),
    CSCbinTreeNodeStat(node, pushPtr, tagPtr, sizePtr, dataPtrPtr) {
      if (!nodes.isLive(node)) return checkLive(node);
      context.store(pushPtr, memory.getU32(node + IS_COPY) === 0 ? CSC_DATA_NODUP : CSC_DATA_DUP);
      context.store(tagPtr, memory.getI32(node + TAG));
      context.store(sizePtr, memory.getU32(node + DATA_SIZE));
      context.store(dataPtrPtr, memory.getU32(node + DATA));
      return CSC_OK;
    },
    CSCbinTreeNodePrint: reporting(
      (node) => checkLive(node) || writeTo(context, STDOUT_FILENO, (output) => output.text(nodeText(memory, node))),
    ),
  };
}

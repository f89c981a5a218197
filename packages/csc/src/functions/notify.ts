import { type Ptr, STDOUT_FILENO, type Str } from '@undercroft/platform-x86';
import { CSC_BADARG, CSC_DUPKEY, CSC_FALSE, CSC_NOTFOUND, CSC_OK } from '../constants.js';
import { readByteText, scratchByteText } from '../support/byte-text.js';
import { callbackStatus } from '../support/callbacks.js';
import type { Context } from '../support/context.js';
import { Handles, type Resource } from '../support/handles.js';
import { writeTo } from '../support/output.js';
import { isProfileChoice } from '../support/profiling.js';
import type { CSCgenFnType, CSCmonFnType } from '../types.js';
import { NotificationBoard } from './notification-board.js';

/** Notification boards: named events, each with clients that are called in the order of their tags. */
export interface NotifyFunctions {
  /** A new, empty board; NULL on failure. */
  CSCnotificationBoardNew(name: Str, monFunc: CSCmonFnType | null, monData: Ptr, profiling: number): Ptr;
  /** Frees a board and its notifications. */
  CSCnotificationBoardDel(board: Ptr): number;
  /** Prints each notification, newest first, with its count of posts and its clients. Returns a status. */
  CSCnotificationBoardPrint(board: Ptr): number;
  /** Adds a notification. `errfn(0, count, name)`, unless NULL, is called when a client stops a post. */
  CSCnotificationNew(board: Ptr, name: Str, errfn: CSCgenFnType | null): number;
  /** Removes a notification, or gives `CSC_NOTFOUND`. */
  CSCnotificationDel(board: Ptr, name: Str): number;
  /** Calls each client as `fn(count, tag, data)`. The first result other than `CSC_OK` stops it, and is returned. */
  CSCnotificationPost(board: Ptr, name: Str): number;
  /** Adds a client, which is passed over while the `int` at `runFlag` is 0. A tag in use gives `CSC_DUPKEY`. */
  CSCnotificationRegister(
    board: Ptr,
    notifName: Str,
    clientName: Str,
    fn: CSCgenFnType | null,
    runFlag: Ptr,
    tag: number,
    data: Ptr,
  ): number;
}

interface Board extends Resource {
  readonly contents: NotificationBoard;
}

export function notifyFunctions(context: Context): NotifyFunctions {
  const { platform, memory } = context;
  const boards = new Handles<Board>(platform);

  const print = boards.guard(({ contents }) =>
    writeTo(context, STDOUT_FILENO, (output) => {
      const notifications = [...contents].reverse();
      output.text(`\nDump of Notification Board (${notifications.length} entries):\n\n`);
      for (const { posts, name, clients, onError } of notifications) {
        const clientList = clients.map((client) => `${client.name} (${client.tag})`).join(', ') || '(nil)';
        output.text(`notifCount:  ${posts}\n      name:  ${name}\n`);
        output.text(`clientList:  ${clientList}\n     errfn:  ${onError ? 'yes' : '(nil)'}\n\n`);
      }
    }),
  );

  return {
    CSCnotificationBoardNew(name, monFunc, monData, profiling) {
      if (name === 0 || !isProfileChoice(profiling)) return 0;
      return boards.open(() => ({ contents: new NotificationBoard() }), monFunc, monData);
    },
    CSCnotificationBoardDel: (board) => boards.close(board),
    CSCnotificationBoardPrint: print,
    CSCnotificationNew: boards.guard(({ contents }, name, errfn) => {
      if (name === 0) return CSC_BADARG;
      contents.add(readByteText(platform, name), errfn);
      return CSC_OK;
    }),
    CSCnotificationDel: boards.guard(({ contents }, name) => {
      if (name === 0) return CSC_BADARG;
      return contents.delete(readByteText(platform, name)) ? CSC_OK : CSC_NOTFOUND;
    }),
    CSCnotificationPost: boards.guard(({ contents }, name) => {
      if (name === 0) return CSC_BADARG;
      const notification = contents.get(readByteText(platform, name));
      if (notification === undefined) return CSC_NOTFOUND;
      const count = (notification.posts = (notification.posts + 1) | 0);
      for (const { call, runFlag, tag, data } of notification.clients) {
        if (!contents.holds(notification)) break;
        if (memory.getI32(runFlag) === CSC_FALSE) continue;
        const status = callbackStatus(call(count, tag, data), 'fn', CSC_OK);
        if (status === CSC_OK) continue;
        const { onError } = notification;
        if (onError) platform.scratch((scratch) => onError(0, count, scratchByteText(scratch, notification.name)));
        return status;
      }
      return CSC_OK;
    }),
    CSCnotificationRegister: boards.guard(({ contents }, notifName, clientName, fn, runFlag, tag, data) => {
      if (notifName === 0 || clientName === 0 || !fn || runFlag === 0) return CSC_BADARG;
      const notification = contents.get(readByteText(platform, notifName));
      if (notification === undefined) return CSC_NOTFOUND;
      const client = { name: readByteText(platform, clientName), call: fn, runFlag, tag: tag | 0, data };
      return notification.register(client) ? CSC_OK : CSC_DUPKEY;
    }),
  };
}

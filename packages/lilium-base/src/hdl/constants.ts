/** Handle types, as `IdentifyHandle` gives them. Base makes processes, threads and the two kinds of context. */
export const HANDLE_TYPE_PROCESS = 1;
export const HANDLE_TYPE_THREAD = 2;
export const HANDLE_TYPE_IO = 3;
export const HANDLE_TYPE_DEBUG = 4;
export const HANDLE_TYPE_SECURITY = 5;
export const HANDLE_TYPE_NAMESPACE = 6;
export const HANDLE_TYPE_ENVMAP = 7;
/** Lilium gives exception contexts no number, so this one is ours. */
export const HANDLE_TYPE_EXCEPTION_CONTEXT = 8;

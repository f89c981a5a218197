/** The address of the word in which `strtok` keeps its place. */
export declare const remainder: u32;

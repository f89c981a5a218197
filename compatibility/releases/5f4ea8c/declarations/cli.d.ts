import { Host } from "@undercroft/platform-x86";
import { stat } from "@undercroft/kcore";
export declare function main(args: readonly string[], host?: Host): Promise<stat>;
export {};

import type { Platform } from "@undercroft/platform-x86";
export declare interface Bar {
    readonly label: string;
    readonly detail?: string;
    readonly value: number;
    readonly figures: readonly string[];
    readonly baseline?: boolean;
}
export declare interface Chart {
    readonly title: string;
    readonly subtitle?: string;
    readonly columns: readonly string[];
    readonly bars: readonly Bar[];
    readonly notes?: readonly string[];
}
export declare interface ChartPage {
    readonly title: string;
    readonly notes: readonly string[];
    readonly charts: readonly Chart[];
}
export declare function chartPage({ title, notes, charts }: ChartPage): string;
export declare function chartTable({ notes, charts }: Omit<ChartPage, "title">, terminal: Terminal): string;
export declare function compare(platform: Platform, options: CompareOptions): Comparison;
export declare interface CompareOptions {
    readonly files: readonly Buffer[];
    readonly needle: string;
    readonly seconds: number;
    readonly jobs?: readonly string[];
    readonly onProgress?: (job: string, done: number) => void;
}
export declare interface Comparison {
    readonly bytes: number;
    readonly jobs: readonly {
        readonly name: string;
        readonly unit: string;
        readonly answer: number;
    }[];
    readonly results: readonly Result[];
    readonly skipped: readonly {
        readonly job: string;
        readonly library: string;
        readonly reason: string;
    }[];
}
export declare function comparisonCharts({ bytes, jobs, results, skipped }: Comparison): Chart[];
export declare class ComparisonError extends Error {
    readonly name = "ComparisonError";
}
export declare const JOB_NAMES: readonly string[];
export declare interface Result {
    readonly job: string;
    readonly library: string;
    readonly method: string;
    readonly answer: number;
    readonly nsPerRun: number;
    readonly ratio: number;
    readonly baseline: boolean;
    readonly runs: number;
    readonly peakBytes?: number;
}
export declare interface Terminal {
    readonly width: number;
    style(role: "heading" | "quiet" | "bar", text: string): string;
}
export {};

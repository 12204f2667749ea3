/** The compiled kernels of assembly/. The build writes this module. */
export declare const BASE64: string;

/** The compiled kernels of assembly/. The build writes this module. */
export declare const BASE64: string;
/** Those of assembly/blocks/, whose memory is shared between threads. */
export declare const BLOCKS_BASE64: string;

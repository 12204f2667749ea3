import { parentPort } from 'node:worker_threads';
import { takeTasks } from '../numeric/factorize.ts';

parentPort?.on('message', takeTasks);

import { parentPort } from 'node:worker_threads';
import { type Shift, serve } from '../multigrid/team.ts';
import { type Job, takeTasks } from '../numeric/factorize.ts';

parentPort?.on('message', (job: Job | Shift) => ('board' in job ? serve(job) : takeTasks(job)));

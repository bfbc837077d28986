import WebSocket from 'ws';
import { createEngine, defineApp } from '../../dist/index.mjs';
import { connect } from '../client.js';
import { echoServer } from '../echo-server.js';
import { inTurns, report } from '../measure.js';
import { flatSales, salesApp } from '../sales-data.js';

async function bareServer() {
  const start = performance.now();
  const { url, server } = await echoServer();
  const client = await connect(new WebSocket(url));
  const milliseconds = performance.now() - start;
  await client.close();
  server.close();
  return { milliseconds };
}

const reading = (sales, id) => async () => {
  const client = await connect(
    createEngine({ apps: { sales } }).createSocket('ws://engine/app/sales'),
  );
  await client.call(
    await client.open(await client.open(-1, 'OpenDoc', 'sales'), 'GetObject', id),
    'GetLayout',
  );
};

for (const rows of [1000, 1_000_000]) {
  const sales = defineApp(salesApp(flatSales(rows)));
  // The KPI goes first, or its code would be cold beside a server that the sheet's rounds had warmed.
  for (const id of ['kpi', 'sheet', 'cube']) {
    const times = await inTurns(
      { ours: reading(sales, id), theirs: bareServer },
      { rounds: 101, warmUp: 20 },
    );
    report(`A fresh engine on ${rows.toLocaleString('en-US')} loaded rows, one ${id} layout`, {
      ...times,
      beside: 'ws start and connect',
      atMost: 1,
    });
  }
}

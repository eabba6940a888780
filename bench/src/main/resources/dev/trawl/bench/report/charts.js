'use strict';

// The colours are from Okabe and Ito's and Paul Tol's colour-blind-safe palettes. A shape goes with each, as a second cue.
const LOOKS = {
  AUTO: ['#0072B2', 'circle'], DENSE: ['#56B4E9', 'emptyCircle'], DOUBLE_ARRAY: ['#44AA99', 'emptyTriangle'], SPARSE: ['#332288', 'emptyRect'],
  KMP: ['#888888', 'emptyDiamond'], INDEX_OF: ['#999933', 'diamond'], REGEX: ['#882255', 'emptyRoundRect'],
  HANKCS: ['#E69F00', 'rect'], ROKLENARCIC: ['#D55E00', 'triangle'], ROBERT_BOR: ['#CC79A7', 'roundRect'], NETTY: ['#117733', 'path://M0,0H2L1,2Z'],
  HYPERSCAN: ['#000000', 'diamond'],
};
const OTHER_LOOK = ['#AA4499', 'emptyArrow'];

const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const tick = (value) => value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 2 });

function axis(type, name, gap) {
  return {
    type, name, nameLocation: 'middle', nameGap: gap,
    axisLabel: { formatter: tick, hideOverlap: true }, axisLine: { onZero: false },
  };
}

function errorBar(params, api) {
  const low = api.coord([api.value(1), api.value(0)]);
  const high = api.coord([api.value(2), api.value(0)]);
  const line = (x1, y1, x2, y2) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: '#666', lineWidth: 1.5 } });
  const cap = ([x, y]) => line(x, y - 4, x, y + 4);
  const label = {
    type: 'text',
    style: { x: high[0] + 5, y: high[1], text: figure(api.value(3)), textVerticalAlign: 'middle', fill: '#333', fontSize: 12 },
  };
  return { type: 'group', children: [line(...low, ...high), cap(low), cap(high), label] };
}

function bars(chart) {
  const ranges = chart.series.map(({ points: [[speed, error]] }, row) => [row, Math.max(0, speed - error), speed + error, speed]);
  return {
    grid: { left: 4, right: 44, top: 4, bottom: 28, containLabel: true },
    xAxis: axis('value', chart.xLabel, 26),
    yAxis: { type: 'category', inverse: true, axisTick: { show: false }, data: chart.series.map((series) => series.name) },
    series: [
      { type: 'bar', data: chart.series.map((series) => ({ value: series.points[0][0], itemStyle: { color: series.color } })) },
      { type: 'custom', renderItem: errorBar, encode: { x: [1, 2], y: 0 }, data: ranges, z: 10 },
    ],
  };
}

function points(chart, width) {
  const dots = chart.type === 'dots';
  const legendRows = Math.ceil(chart.series.reduce((sum, series) => sum + 50 + 7.5 * series.name.length, 0) / width);
  return {
    grid: { left: dots ? 4 : 28, right: 20, top: 20 + 24 * legendRows, bottom: 28, containLabel: true },
    legend: { left: 0, itemWidth: 16, itemHeight: 11 },
    tooltip: { formatter: (point) => `${point.seriesName}: ${(dots ? [point.value[0]] : point.value).map(figure).join(', ')}` },
    xAxis: axis('log', chart.xLabel, 26),
    yAxis: dots
      ? { type: 'category', inverse: true, data: chart.categories, splitArea: { show: true }, axisLine: { onZero: false } }
      : axis('log', chart.yLabel, 42),
    series: chart.series.map((series) => ({
      type: chart.type === 'lines' ? 'line' : 'scatter',
      name: series.name, data: series.points, color: series.color,
      symbol: series.shape, symbolSize: chart.type === 'lines' ? 8 : 13,
      z: series.contender === 'AUTO' ? 5 : 4, itemStyle: { opacity: 1 },
      clip: false, // On log axes, the clip path hides the lines.
    })),
  };
}

// index.html?only=words shows that chart alone, to make an image of it.
const only = document.getElementById(new URLSearchParams(location.search).get('only'));
if (only) {
  document.body.replaceChildren(only);
}

for (const element of document.querySelectorAll('[data-chart]')) {
  const chart = JSON.parse(element.dataset.chart);
  for (const series of chart.series) {
    [series.color, series.shape] = LOOKS[series.contender] ?? OTHER_LOOK;
  }
  const drawing = echarts.init(element, null, { renderer: 'svg' });
  const draw = () => {
    drawing.resize();
    drawing.setOption({ animation: false, ...(chart.type === 'bars' ? bars(chart) : points(chart, element.clientWidth)) });
  };
  draw();
  addEventListener('resize', draw);
}

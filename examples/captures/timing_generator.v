// Full-field, two-output timing for the KAI-0340, counted in ticks of a 320 MHz clock.
//
//   frame:  T_3P, T_V3rd, T_3D, T_3L, then LINES lines
//   line:   T_VCCD, T_HD, CLOCKS pixels, T_EL; one line is followed by T_S and T_SD
//
// The datasheet's text does not give the clocks' polarities. Here V1 and H1 rest high, V2 and H2 low.
`timescale 1ps / 1ps

module timing_generator #(
    parameter LINES = 492,
    parameter CLOCKS = 360,
    parameter SHUTTER_LINE = 1,
    // Each of these plants one fault in the line it names, counted from 0.
    parameter FAST_PIXEL_LINE = -1,   // pixel 100 is cut short
    parameter SHORT_LINE = -1,        // one clock is missing
    parameter SHORT_PULSE_LINE = -1   // the vertical pulse lasts 150 ns
) (
    input clock,
    input reset,
    output reg h1,
    output reg h2,
    output reg r,
    output reg v1,
    output reg [1:0] v2,  // 0 low, 1 mid, 2 high
    output reg shutter,
    output dump,          // the fast dump gates, which a full frame does not use
    output hurry          // asks the test bench for a faster clock during the fast pixel
);
  localparam T_3P = 4800, T_V3RD = 96, T_3D = 1600, T_3L = 4800;
  localparam T_VCCD = 64, T_HD = 64, T_H = 8, T_EL = 8, T_S = 480, T_SD = 480;
  localparam IDLE = 0, PEDESTAL = 1, PHOTODIODE = 2, DELAY = 3, FRAME_DELAY = 4, TRANSFER = 5, H_DELAY = 6,
             PIXEL = 7, LINE_END = 8, SHUTTER = 9, SHUTTER_DELAY = 10;

  reg [3:0] state;
  reg [12:0] left;  // ticks left in this state, after the present one
  reg [9:0] line, pixel;

  task enter(input [3:0] next, input [12:0] ticks);
    begin
      state <= next;
      left <= ticks - 1;
    end
  endtask

  task start_line(input [9:0] number);
    begin
      line <= number;
      pixel <= 0;
      if (number == LINES) enter(PEDESTAL, T_3P);
      else enter(TRANSFER, number == SHORT_PULSE_LINE ? 48 : T_VCCD);
    end
  endtask

  always @(posedge clock)
    if (reset) enter(IDLE, 320);
    else if (left != 0) left <= left - 1;
    else
      case (state)
        IDLE: enter(PEDESTAL, T_3P);
        PEDESTAL: enter(PHOTODIODE, T_V3RD);
        PHOTODIODE: enter(DELAY, T_3D);
        DELAY: enter(FRAME_DELAY, T_3L);
        FRAME_DELAY: start_line(0);
        TRANSFER: enter(H_DELAY, T_HD);
        H_DELAY: enter(PIXEL, T_H);
        PIXEL: begin
          pixel <= pixel + 1;
          // T_EL counts from the last edge, which is half a pixel back.
          if (pixel == CLOCKS - 1 - (line == SHORT_LINE)) enter(LINE_END, T_EL - T_H / 2);
          else enter(PIXEL, T_H);
        end
        LINE_END: if (line == SHUTTER_LINE) enter(SHUTTER, T_S); else start_line(line + 1);
        SHUTTER: enter(SHUTTER_DELAY, T_SD);
        SHUTTER_DELAY: start_line(line + 1);
      endcase

  wire first_half = state == PIXEL && left >= T_H / 2;
  wire v2_mid = state == PEDESTAL || state == DELAY || state == TRANSFER;

  always @(posedge clock) begin
    h1 <= !first_half;
    h2 <= first_half;
    r <= state == PIXEL && left == T_H - 1;
    v1 <= !v2_mid;
    v2 <= state == PHOTODIODE ? 2 : v2_mid;
    shutter <= state == SHUTTER;
  end

  assign dump = 0;
  assign hurry = state == PIXEL && line == FAST_PIXEL_LINE && pixel == 100;
endmodule

// Runs one frame and the photodiode transfer of the next. What it writes depends on how it is started:
//   vvp generator +lines      lines.vcd, with every clock through the frame transfer and the first three lines
//   vvp generator +vertical   vertical.vcd, with the whole frame but without the pixel clocks
//   vvp generator             frame.vcd, with all of it (10 MB)
module bench;
  parameter LINES = 492, FAST_PIXEL_LINE = -1, SHORT_LINE = -1, SHORT_PULSE_LINE = -1;

  reg clock = 0, reset = 1, fast = 0;
  wire h1, h2, r, v1, shutter, dump, hurry;
  wire [1:0] v2;

  timing_generator #(
      .LINES(LINES), .FAST_PIXEL_LINE(FAST_PIXEL_LINE), .SHORT_LINE(SHORT_LINE), .SHORT_PULSE_LINE(SHORT_PULSE_LINE)
  ) generator (clock, reset, h1, h2, r, v1, v2, shutter, dump, hurry);

  // A tick is 3125 ps. Eight of 2500 ps make the 20 ns pixel.
  always begin
    fast = hurry;
    clock = 1;
    #1250 clock = 0;
    #(fast ? 1250 : 1875);
  end

  initial begin
    if ($test$plusargs("lines")) $dumpfile("lines.vcd");
    else if ($test$plusargs("vertical")) $dumpfile("vertical.vcd");
    else $dumpfile("frame.vcd");
    $dumpvars(0, v1, v2, shutter, dump);
    if (!$test$plusargs("vertical")) $dumpvars(0, h1, h2, r);
    #20000 reset = 0;
    if ($test$plusargs("lines")) #68500000 $finish;
    repeat (2) wait_for_photodiode_transfer;
    #1000000 $finish;
  end

  task wait_for_photodiode_transfer;
    begin
      wait (v2 === 2);
      wait (v2 === 1);
    end
  endtask
endmodule

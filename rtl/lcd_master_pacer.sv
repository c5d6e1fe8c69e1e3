// Keeps an access from a busy module: it polls the status beforehand, or waits afterwards, or
// both. One timer serves for the wait, the time-out and the host's own delays, which never overlap.

`default_nettype none

module lcd_master_pacer (
  input  wire logic                                 clk_i,
  input  wire logic                                 rst_ni,

  input  wire lcd_master_pkg::pacing_t              pacing_i,
  input  wire logic                                 can_read_i,
  input  wire logic                                 cs_coded_i,

  // From the registers, which start an access or a delay only while idle_o is high.
  output      logic                                 idle_o,
  input  wire logic                                 start_i,
  input  wire lcd_master_pkg::access_t              request_i,
  input  wire logic                                 delay_i,
  input  wire logic [lcd_master_pkg::TimerBits-1:0] delay_cycles_i,
  output      logic                                 done_o,
  output      logic                                 gave_up_o,

  // To the bus: the status reads, then the access itself.
  output      logic                                 valid_o,
  output      lcd_master_pkg::access_t              access_o,
  input  wire logic                                 taken_i,
  input  wire logic                                 ended_i,
  input  wire logic [7:0]                           answer_i
);
  typedef enum logic [2:0] {StIdle, StPoll, StPollEnd, StAccess, StAccessEnd} state_e;

  state_e                               state_q;
  lcd_master_pkg::access_t              request_q;
  logic [2:0]                           unpolled_q;  // the chips that have yet to say ready
  logic [lcd_master_pkg::TimerBits-1:0] timer_q;

  // Two chips must not answer at once, so whatever is read, is read from one.
  function automatic logic [2:0] first_chip(input logic [2:0] select, input logic coded);
    first_chip = coded ? select : select & -select;
  endfunction

  logic       expired, needs_poll, module_ready, was_status_read;
  logic [2:0] select, polled;

  assign expired         = timer_q == '0;
  assign select          = request_i.read ? first_chip(request_i.select, cs_coded_i)
                                          : request_i.select;
  assign polled          = first_chip(unpolled_q, cs_coded_i);
  assign needs_poll      = can_read_i && pacing_i.poll_mask != '0 &&
                           (request_i.is_data || !request_i.read);
  assign module_ready    = ((answer_i ^ pacing_i.poll_value) & pacing_i.poll_mask) == '0;
  assign was_status_read = request_q.read && !request_q.is_data;

  assign idle_o    = state_q == StIdle && expired;
  assign done_o    = state_q == StAccessEnd && ended_i;
  assign gave_up_o = state_q == StPollEnd && ended_i && !module_ready && expired;

  assign valid_o          = state_q == StPoll || state_q == StAccess;
  assign access_o.read    = state_q == StPoll || request_q.read;
  assign access_o.is_data = state_q != StPoll && request_q.is_data;
  assign access_o.select  = state_q == StPoll ? polled : request_q.select;
  assign access_o.value   = request_q.value;

  always_ff @(posedge clk_i or negedge rst_ni) begin : step
    if (!rst_ni) begin
      state_q    <= StIdle;
      request_q  <= '0;
      unpolled_q <= '0;
    end else begin
      case (state_q)
        StIdle: if (start_i) begin
          request_q  <= {request_i.read, request_i.is_data, select, request_i.value};
          unpolled_q <= select;
          if (needs_poll) state_q <= StPoll;
          else state_q <= StAccess;
        end
        StPoll: if (taken_i) state_q <= StPollEnd;
        StPollEnd: if (ended_i && module_ready) begin
          unpolled_q <= unpolled_q & ~polled;
          if (unpolled_q == polled) state_q <= StAccess;
          else state_q <= StPoll;
        end else if (ended_i) begin
          if (expired) state_q <= StIdle;
          else state_q <= StPoll;
        end
        StAccess: if (taken_i) state_q <= StAccessEnd;
        StAccessEnd: if (ended_i) state_q <= StIdle;
        default: state_q <= StIdle;
      endcase
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin : count_down
    if (!rst_ni) timer_q <= '0;
    else if (delay_i) timer_q <= delay_cycles_i;
    else if (start_i) timer_q <= pacing_i.timeout;
    else if (done_o) timer_q <= was_status_read ? '0 : pacing_i.wait_cycles;
    else if (!expired) timer_q <= timer_q - 1'b1;
  end
endmodule

`default_nettype wire
